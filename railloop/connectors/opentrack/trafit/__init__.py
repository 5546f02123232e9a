"""trafIT: OpenTrack's export of its track, and of its courses' itineraries."""
