"""Lock-step round trips a second between two processes: railloop's transports, bare pyzmq, and mosaik.

Each trip takes one command there and one message back. Needs `pip install mosaik`.
"""

import statistics
import subprocess
import sys
import time
from contextlib import contextmanager

import mosaik_api_v3
import zmq

from railloop.connectors.peers.address import PeerAddress
from railloop.connectors.peers.remote import RemoteSimulator
from railloop.connectors.peers.session import Session
from railloop.orchestrator.coupling import connected
from railloop.orchestrator.serving import roles_of, serve_all
from railloop.schemas.commands import SetDepartureCommand
from railloop.schemas.messages import TrainArrival
from railloop.settings.experiment import PeerSettings

TRIPS, ROUNDS = 3000, 5


class Echo:
    def start(self, scenario):
        """It has no railway."""

    def advance(self, commands, until_s, until_kinds):
        return [TrainArrival(until_s, commands[0].course, "B", 1)]


class MosaikEcho(mosaik_api_v3.Simulator):
    def __init__(self):
        model = {"public": True, "params": [], "attrs": ["taken", "given"]}
        super().__init__({"type": "time-based", "models": {"Echo": model}})

    def create(self, num, model):
        return [{"eid": "echo", "type": model}]

    def step(self, time, inputs, max_advance):
        self.time_s = time
        return time + 1

    def get_data(self, outputs):
        return {"echo": {"given": {"time_s": self.time_s, "course": "T", "station": "B", "call": 1}}}


def serve(kind):
    if kind == "bare":
        socket = zmq.Context().socket(zmq.REP)
        print(socket.bind_to_random_port("tcp://127.0.0.1"), flush=True)
        while True:
            asked = socket.recv_json()
            socket.send_json(
                [
                    {
                        "kind": "trainArrival",
                        "time_s": asked["until_s"],
                        "course": "T",
                        "station": "B",
                        "call": 1,
                    }
                ]
            )
    serve_all(roles_of(Echo), PeerAddress(kind), None, False, lambda bound: print(bound.port, flush=True))


@contextmanager
def server(kind):
    with subprocess.Popen([sys.executable, __file__, "serve", kind], stdout=subprocess.PIPE) as process:
        try:
            yield int(process.stdout.readline())
        finally:
            process.kill()


def rate(trip):
    started_s = time.perf_counter()
    for number in range(TRIPS):
        trip(float(number))
    return TRIPS / (time.perf_counter() - started_s)


def bare():
    with server("bare") as port, zmq.Context() as context, context.socket(zmq.REQ) as socket:
        socket.connect(f"tcp://127.0.0.1:{port}")

        def trip(time_s):
            socket.send_json(
                {
                    "commands": [{"kind": "setDepartureCommand", "course": "T", "earliest_s": time_s}],
                    "until_s": time_s,
                }
            )
            socket.recv_json()

        trip(0)
        return rate(trip)


def ours(transport):
    with server(transport) as port, connected(PeerAddress(transport, port=port), PeerSettings()) as link:
        simulator = RemoteSimulator(Session(link, transport, "rail", PeerSettings()))
        return rate(lambda time_s: simulator.advance([SetDepartureCommand("T", time_s)], time_s))


def with_mosaik():
    """One simulator in this process and one in another, each fed by the other."""
    import mosaik

    simulators = {
        "here": {"python": "__main__:MosaikEcho"},
        "there": {"cmd": f"%(python)s {__file__} %(addr)s"},
    }
    with mosaik.World(simulators, skip_greetings=True, configure_logging=False) as world:
        here, there = (world.start(name).Echo() for name in simulators)
        world.connect(here, there, ("given", "taken"))
        world.connect(there, here, ("given", "taken"), time_shifted=True, initial_data={"given": {}})
        started_s = time.perf_counter()
        world.run(until=TRIPS, print_progress=False)
        return TRIPS / (time.perf_counter() - started_s)


def main():
    ways = {
        "bare pyzmq": bare,
        "railloop, ZeroMQ": lambda: ours("zeromq"),
        "railloop, gRPC": lambda: ours("grpc"),
        "mosaik": with_mosaik,
    }
    rounds = [{name: way() for name, way in ways.items()} for _ in range(ROUNDS)]
    rates = {name: statistics.median(each[name] for each in rounds) for name in ways}
    print("| Way | Round trips a second | Of bare pyzmq | Times mosaik |\n|---|---|---|---|")
    for name, each in rates.items():
        print(f"| {name} | {each:,.0f} | {each / rates['bare pyzmq']:.2f} | {each / rates['mosaik']:.1f} |")


if __name__ == "__main__":
    if sys.argv[1:2] == ["serve"]:
        serve(sys.argv[2])
    elif sys.argv[1:]:
        mosaik_api_v3.start_simulation(MosaikEcho())
    else:
        main()
