"""From a layout, or from a timetable alone, to routes and itineraries."""
