"""The vocabulary that every other package shares: data, the four interfaces and the errors."""
