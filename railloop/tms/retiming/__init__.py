"""Retiming: an LP that moves arrivals and departures in a fixed order, and the controller that carries it out."""
