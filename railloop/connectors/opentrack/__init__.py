"""OpenTrack's files."""
