"""Modes of transport."""

from typing import Literal, get_args

Mode = Literal["tram", "metro", "rail", "monorail", "funicular", "cable", "bus", "ferry", "other"]
MODES: tuple[Mode, ...] = get_args(Mode)
RAIL_MODES: tuple[Mode, ...] = ("tram", "metro", "rail", "monorail")
