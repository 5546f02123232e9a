"""Robust periodic timetables, after Lou (2024). See docs/robust.md."""
