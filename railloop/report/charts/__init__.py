"""One chart to a file. Each takes a result folder, and returns a plotly figure."""
