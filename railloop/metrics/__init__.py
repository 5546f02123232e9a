"""Figures from a message log and from journeys."""
