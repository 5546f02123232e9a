"""Demand files: an OD matrix, OD rows, or tap-in rides."""

from railloop.connectors.demand.file import DemandFormat, demand_format, read_demand

__all__ = ["DemandFormat", "demand_format", "read_demand"]
