"""One run of the railway: trains, vehicles, passengers, incidents and random delays, with actions and forks."""
