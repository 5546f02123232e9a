"""Disruption strategies: the written measures that answer a blockage."""
