"""Dispatching: the dispatchers, and the problem that the optimisers solve."""
