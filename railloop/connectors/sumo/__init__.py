"""Eclipse SUMO as a rail simulator. It moves the trains; the rules that are handed in signal them."""

from railloop.connectors.sumo.rules import Rules
from railloop.connectors.sumo.simulator import SumoSimulator

__all__ = ["Rules", "SumoSimulator"]
