"""The built-in passenger model: routing, queueing and boarding."""
