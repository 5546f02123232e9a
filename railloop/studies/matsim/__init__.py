"""The commands that read and write MATSim's files."""
