"""The built-in simulator behind OpenTrack's two channels."""

from railloop.mock_servers.opentrack.server import StandIn

__all__ = ["StandIn"]
