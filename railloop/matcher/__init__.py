"""Which stations and courses of one timetable are those of another, when the two share no ids."""

from railloop.matcher.match import match

__all__ = ["match"]
