"""Exact search: CP-SAT on the clusters of trains that interact, with only the conflicts that occur."""
