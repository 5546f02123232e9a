"""The dispatchers that plan: they try an optimiser's or a retiming's plans on forks, once or over a rolling horizon."""
