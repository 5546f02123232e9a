"""Runs the contracts against a peer, each check in a session of its own."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, Literal, NamedTuple

from railloop.connectors.peers.address import PeerAddress
from railloop.connectors.peers.protocol import VERSION, Role
from railloop.connectors.peers.remote import RemoteOptimiser, RemotePassengers, RemoteSimulator
from railloop.connectors.peers.session import PeerLink, Session
from railloop.orchestrator.coupling import connected
from railloop.schemas.errors import RailloopError
from railloop.settings.experiment import PeerSettings
from railloop.studies.contracts import CAPACITIES, CHECKS, NotOfferedError, expect

_REMOTES = {"rail": RemoteSimulator, "passengers": RemotePassengers, "optimiser": RemoteOptimiser}


class Finding(NamedTuple):
    verdict: Literal["passed", "skipped", "failed"]
    role: Role
    check: str
    reason: str = ""


class _Twice:
    """A link that sends each request again, as a client does after a lost connection."""

    def __init__(self, link: PeerLink) -> None:
        self._link = link
        self.connect, self.close = link.connect, link.close

    def exchange(self, request: dict[str, Any], deadline_s: float) -> Any:
        first, second = (self._link.exchange(request, deadline_s) for _ in range(2))
        expect(first == second, f"request {request['number']} got another reply when it was sent again")
        return first


def check_peer(address: PeerAddress, settings: PeerSettings) -> Iterator[Finding]:
    """For each role that the peer accepts. Refusing all three is a failure."""
    with connected(address, settings):
        pass

    @contextmanager
    def session(role: Role, *, twice: bool = False) -> Iterator[Session]:
        with connected(address, settings) as link:
            yield Session(_Twice(link) if twice else link, str(address), role, settings, CAPACITIES)

    def run(role: Role, check: Callable[[Any], None], *, twice: bool = False) -> None:
        with session(role, twice=twice) as opened:
            check(_REMOTES[role](opened))

    def greet_from_the_future(role: Role) -> None:
        request = {"session": "later", "number": 1, "hello": {"version": VERSION + 1, "role": role}}
        with connected(address, settings) as link:
            reply = link.exchange(request, settings.request_timeout_s)
        is_refused = isinstance(reply, dict) and (
            reply.get("failure") or reply["hello"]["version"] == VERSION
        )
        expect(is_refused, f"it claims to speak version {VERSION + 1}")

    greetings = [_finding(role, "it says hello", partial(run, role, lambda remote: None)) for role in CHECKS]
    accepted = [each for each in greetings if each.verdict == "passed"]
    yield from accepted or greetings
    for role in (each.role for each in accepted):
        yield _finding(role, "another version is refused", partial(greet_from_the_future, role))
        for check in CHECKS[role]:
            yield _finding(role, check.__name__.replace("_", " "), partial(run, role, check))
        yield _finding(
            role, "a request sent again is not applied again", partial(run, role, CHECKS[role][0], twice=True)
        )


def _finding(role: Role, name: str, check: Callable[[], None]) -> Finding:
    try:
        check()
    except NotOfferedError:
        return Finding("skipped", role, name, "it does not offer the commands, so it cannot be dispatched")
    except (RailloopError, OSError, ValueError, LookupError) as error:
        return Finding("failed", role, name, str(error) or type(error).__name__)
    return Finding("passed", role, name)
