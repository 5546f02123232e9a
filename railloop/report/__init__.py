"""The HTML report of a result folder, and its charts as plotly figures. See docs/report.md."""

from railloop.report.charts.bunching import bunching
from railloop.report.charts.crowding import crowding
from railloop.report.charts.half_hours import half_hours
from railloop.report.charts.iterations import iterations
from railloop.report.charts.knock_on import knock_on
from railloop.report.charts.matcher_coverage import matcher_coverage
from railloop.report.charts.od_pairs import od_pairs
from railloop.report.charts.passenger_delay import passenger_delay
from railloop.report.charts.queues import queues
from railloop.report.charts.regularity import regularity
from railloop.report.charts.riders_day import riders_day
from railloop.report.charts.section_loads import section_loads
from railloop.report.charts.slot_delay import slot_delay
from railloop.report.charts.time_distance import time_distance
from railloop.report.charts.train_delay import train_delay
from railloop.report.page import write_report

__all__ = [
    "bunching",
    "crowding",
    "half_hours",
    "iterations",
    "knock_on",
    "matcher_coverage",
    "od_pairs",
    "passenger_delay",
    "queues",
    "regularity",
    "riders_day",
    "section_loads",
    "slot_delay",
    "time_distance",
    "train_delay",
    "write_report",
]
