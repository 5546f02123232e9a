"""Picks a transport by an address, and loads only that one."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from railloop.connectors.peers.address import PeerAddress, is_loopback
from railloop.connectors.peers.protocol import Plain
from railloop.connectors.peers.session import PeerLink
from railloop.schemas.errors import refusal
from railloop.settings.experiment import PeerSettings


def link_to(address: PeerAddress, settings: PeerSettings) -> PeerLink:
    if address.transport == "grpc":
        from railloop.connectors.grpc.transport import GrpcLink

        return GrpcLink(address, settings.heartbeat_s, settings.keys)
    from railloop.connectors.zeromq import ZeromqLink

    return ZeromqLink(address, settings.heartbeat_s, settings.keys)


def serving(
    answer: Callable[[Any], Plain], address: PeerAddress, keys: Path | None = None, *, insecure: bool = False
) -> AbstractContextManager[PeerAddress]:
    if not (is_loopback(address.host) or keys or insecure):
        raise refusal(
            None, f"anyone on the network could use {address}; give keys (--keys), or say so (--insecure)"
        )
    if address.transport == "grpc":
        from railloop.connectors.grpc import transport

        return transport.serving(answer, address, keys)
    from railloop.connectors import zeromq

    return zeromq.serving(answer, address, keys)
