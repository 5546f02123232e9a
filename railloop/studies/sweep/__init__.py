"""Many runs of one experiment: a grid of cases, times replications. See docs/sweeps.md."""
