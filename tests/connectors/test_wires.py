"""What is sent to OpenTrack or to a peer arrives as it was, and what is damaged on the way is found out."""

import json
import random
from contextlib import suppress
from dataclasses import replace

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from railloop.connectors.grpc import peer_pb2
from railloop.connectors.grpc.transport import _decoded
from railloop.connectors.opentrack import orders, status
from railloop.connectors.opentrack.soap import OpenTrackCommand, Status
from railloop.connectors.peers.codec import codec
from railloop.connectors.peers.protocol import BODIES, Advance, Batch, Hello, Solving
from railloop.schemas.problem import Event, Plan, Solution
from tests.connectors.awkward import COMMANDS, MESSAGES, NAMES, SECONDS, TENTHS, problems, value_for
from tests.connectors.damage import damaged
from tests.connectors.samples import STATUSES
from tests.generated import random_case


def items(module):
    """Every kind that the module defines."""
    kinds = [
        kind
        for kind in (*OpenTrackCommand.kinds.values(), *Status.kinds.values())
        if kind.__module__ == module.__name__
    ]
    return st.sampled_from(kinds).flatmap(
        lambda kind: st.fixed_dictionaries(
            {name: value_for(field.annotation) for name, field in kind.model_fields.items()}
        ).map(kind.model_validate)
    )


@given(
    items(orders),
    st.sampled_from([(), ("setWaitForDeparture", "resetMaximumDeceleration", "setSimulationRate.time")]),
)
def test_an_order_is_read_back_by_either_name(order, other_names):
    assert OpenTrackCommand.decode(order.encode(other_names)) == order


@given(items(status))
def test_a_status_is_read_back(report):
    assert Status.decode(report.encode()) == report


def test_a_damaged_envelope_is_a_status_or_a_value_error():
    rng, refused = random.Random(0), 0
    for report in STATUSES * 50:
        try:
            Status.decode(damaged(report.encode(), rng))
        except ValueError:
            refused += 1
    assert refused


def scenario_as_sent(seed):
    """Each course has its stock by then, so a peer is not told which courses a stock works. Nor is it told of
    spare platforms: the command that adds a train names its first route."""
    case = random_case(seed)[1]
    case = replace(case, infrastructure=replace(case.infrastructure, starts={}))
    return replace(
        case, stock={name: each.model_copy(update={"courses": ()}) for name, each in case.stock.items()}
    )


def several(members):
    return st.lists(members, max_size=4).map(tuple)


PLANS = st.builds(Plan, several(st.builds(Event, SECONDS, SECONDS, SECONDS)), SECONDS, st.frozensets(SECONDS))
BODY = st.one_of(
    st.builds(Hello, SECONDS, NAMES, st.dictionaries(NAMES, SECONDS)),
    st.integers(0, 10_000).map(scenario_as_sent),
    st.builds(Advance, several(COMMANDS), st.none() | TENTHS, several(NAMES)),
    st.builds(Batch, several(MESSAGES), several(NAMES)),
    st.builds(Solving, problems()),
    st.builds(Solution, PLANS, SECONDS),
)


def on_the_wire(body, transport):
    """The bytes, and what reads a body from them."""
    name, kinds = next(each for each in BODIES.items() if type(body) in each[1])
    own, envelope = codec(type(body)), (peer_pb2.Request, peer_pb2.Reply)[kinds.index(type(body))]
    if transport == "zeromq":
        return json.dumps(own.encode(body)).encode(), lambda data: own.decode(json.loads(data))
    data = envelope(number=1, **{name: own.encode(body)}).SerializeToString()
    return data, lambda data: own.decode((_decoded(envelope, data) or {}).get(name))


@pytest.mark.parametrize("transport", ["zeromq", "grpc"])
@settings(max_examples=40)
@given(body=BODY, seed=st.integers(0, 10_000))
def test_a_body_is_read_back_and_a_damaged_one_is_read_or_a_value_error(transport, body, seed):
    data, read = on_the_wire(body, transport)
    assert read(data) == body
    rng = random.Random(seed)
    for _ in range(5):
        with suppress(ValueError):
            read(damaged(data, rng))


def test_a_whole_number_beyond_any_float_is_a_value_error():
    with pytest.raises(ValueError, match=r"until_s: .* is not of type float"):
        codec(Advance).decode({"until_s": 10**400})
