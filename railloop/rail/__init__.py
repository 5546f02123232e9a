"""The built-in microscopic rail simulator, and the track that it runs on."""
