"""The report of `railloop robust`."""
