"""Retiming: an LP that moves arrivals and departures in a fixed order."""
