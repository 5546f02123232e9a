"""The report of `railloop sweep`."""
