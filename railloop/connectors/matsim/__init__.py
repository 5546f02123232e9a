"""MATSim's files, and running it."""
