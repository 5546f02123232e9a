"""The HTML report of a result folder, and its charts as plotly figures. See docs/report.md."""

from railloop.report.charts.iterations import iterations
from railloop.report.charts.knock_on import knock_on
from railloop.report.charts.matcher_coverage import matcher_coverage
from railloop.report.charts.od_pairs import od_pairs
from railloop.report.charts.passenger_delay import passenger_delay
from railloop.report.charts.riders_day import riders_day
from railloop.report.charts.section_loads import section_loads
from railloop.report.charts.time_distance import time_distance
from railloop.report.charts.train_delay import train_delay
from railloop.report.page import write_report

__all__ = [
    "iterations",
    "knock_on",
    "matcher_coverage",
    "od_pairs",
    "passenger_delay",
    "riders_day",
    "section_loads",
    "time_distance",
    "train_delay",
    "write_report",
]
