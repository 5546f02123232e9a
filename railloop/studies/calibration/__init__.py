"""`railloop dwell`: reads records, fits them, and writes the parameters. See docs/dwell.md."""
