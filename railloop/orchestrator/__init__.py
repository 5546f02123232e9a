"""The loop, its inputs, its message log and its results."""
