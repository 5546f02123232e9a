"""Results from a log, and playing a log to a listener."""
