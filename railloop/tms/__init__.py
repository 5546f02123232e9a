"""Dispatching: posing the problem, solving and checking it, and carrying out the plan."""
