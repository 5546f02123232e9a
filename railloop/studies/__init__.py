"""The jobs that are built on runs, one to a file or folder."""
