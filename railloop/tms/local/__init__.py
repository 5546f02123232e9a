"""Local search: trains are taken out of a plan and put back, in loops that numba compiles."""
