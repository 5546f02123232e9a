"""Disruption strategies: a fleet that fills departure slots, and the measures that answer a blockage."""
