"""The report of `railloop dwell`."""
