"""The built-in simulator behind OpenTrack's two channels."""

from railloop.mock_servers.opentrack.server import MockOpenTrack

__all__ = ["MockOpenTrack"]
