"""OpenTrack's files, and its live API."""
