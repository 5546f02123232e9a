"""MATSim in the loop, and the commands that work on its files."""
