"""Finds the best plan for an objective by simulating its candidates, once or over a rolling horizon."""
