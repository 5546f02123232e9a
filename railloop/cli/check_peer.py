"""`railloop check-peer`."""

from typing import Annotated

import typer

from railloop.cli.options import Keys, positive
from railloop.cli.output import console, printable


def check_peer(
    address: Annotated[
        str, typer.Argument(metavar="ADDRESS", help="Like zeromq://127.0.0.1:5555 or grpc://127.0.0.1:5555.")
    ],
    keys: Keys = None,
    timeout: Annotated[
        float, typer.Option(metavar="SECONDS", callback=positive, help="For connecting, and each reply.")
    ] = 30,
) -> None:
    """Say, check by check, what is wrong with a peer."""
    from railloop.connectors.peers.address import PeerAddress
    from railloop.schemas.errors import SimulatorError
    from railloop.settings.experiment import PeerSettings
    from railloop.studies.peer_check import check_peer as findings

    failed = 0
    settings = PeerSettings(keys=keys, start_timeout_s=timeout, request_timeout_s=timeout)
    for verdict, role, check, reason in findings(PeerAddress.parse(address, None, None), settings):
        console().print(printable(f"{verdict:8}{role}: {check}{': ' * bool(reason)}{reason}"))
        failed += verdict == "failed"
    if failed:
        raise SimulatorError(
            f"the peer failed {failed} of the checks; docs/peers.md in railloop's repository has the protocol"
        )
