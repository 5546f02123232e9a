"""The program that holds SUMO. It answers each line of JSON on its input with one, until the input ends.

A request is a list of calls of `Sumo`'s methods, and the answer is what the last one returns. It imports
nothing of railloop, so that it starts quickly.
"""

import importlib
import json
import math
import os
import sys
from dataclasses import dataclass
from itertools import accumulate
from typing import Any

_STUCK_S = 600


@dataclass(slots=True)
class _Vehicle:
    starts_m: list[float]  # of its edges
    braking_ms2: float
    mass_kg: float
    mark_m: float = math.inf
    signal_m: float = math.inf
    speed_ms: float = 0
    still_s: float = 0


class Sumo:
    """Steps SUMO until a train does something that the other side has to know of."""

    def __init__(self, libsumo: Any) -> None:
        self._sumo = libsumo
        self._vehicles: dict[str, _Vehicle] = {}
        self._moving: dict[str, _Vehicle] = {}
        self._step_s = self._lead_s = 0.0

    def load(self, options: list[str], lead_s: float) -> None:
        if self._sumo.simulation.isLoaded():
            self._sumo.close()
        self._sumo.start(["sumo", *options])
        self._vehicles, self._moving = {}, {}
        self._step_s, self._lead_s = self._sumo.simulation.getDeltaT(), lead_s

    def add(self, name: str, at_m: float, along_m: float, braking_ms2: float) -> None:
        """Puts a train at its first stop. SUMO inserts it at the end of the next step."""
        vehicle = self._sumo.vehicle
        vehicle.add(name, name, name, departPos=str(along_m))
        vehicle.setDecel(name, braking_ms2)  # what the driver plans with; the brakes stay those of the type
        if not self._moving:  # so the step changes nothing else, and the train loses no time by it
            self._sumo.simulation.step()
        lengths_m = (self._sumo.lane.getLength(f"{edge}_0") for edge in vehicle.getRoute(name))
        starts_m = list(accumulate(lengths_m, initial=at_m - along_m))
        self._vehicles[name] = _Vehicle(starts_m, braking_ms2, vehicle.getMass(name))

    def remove(self, name: str) -> None:
        self._sumo.vehicle.resume(name)  # or it warns of an aborted stop
        self._sumo.vehicle.remove(name)
        del self._vehicles[name]

    def clear(self, name: str, stop: int) -> None:
        """Takes away one of the stops ahead, counted from 0."""
        self._sumo.vehicle.replaceStop(name, stop, "")

    def go(self, name: str) -> None:
        if self._sumo.vehicle.isStopped(name):
            self._sumo.vehicle.resume(name)
        else:  # it has only just been added
            self.clear(name, 0)
        self._moving[name] = self._vehicles[name]

    def drive(self, name: str, top_ms: float, limit_factor: float, power_factor: float) -> None:
        """SUMO keeps under a speed that is set wherever a limit, a stop or the train's power requires."""
        self._sumo.vehicle.setSpeed(name, top_ms)
        self._sumo.vehicle.setSpeedFactor(name, limit_factor)
        # The tractive effort of a loaded type cannot be changed.
        mass_kg = self._vehicles[name].mass_kg / power_factor
        if mass_kg != self._sumo.vehicle.getMass(name):
            self._sumo.vehicle.setMass(name, mass_kg)

    def watch(self, name: str, mark_m: float | None, signal_m: float | None) -> None:
        """Has the train reported beyond the mark, and the lead time before it must brake for the signal."""
        vehicle = self._vehicles[name]
        vehicle.mark_m = math.inf if mark_m is None else mark_m
        vehicle.signal_m = math.inf if signal_m is None else signal_m

    def step(self, most: int) -> dict[str, object]:
        """The steps made, what trains are to be reported, and those that SUMO saw run into each other."""
        reports: list[object] = []
        collided: list[str] = []
        steps = 0
        while steps < most and not (reports or collided):
            self._sumo.simulation.step()
            steps += 1
            collided = list(self._sumo.simulation.getCollidingVehiclesIDList())
            reports = self._reports()
        return {"steps": steps, "reports": reports, "collided": collided}

    def _reports(self) -> list[object]:
        reports: list[object] = []
        sumo, lead_s = self._sumo.vehicle, self._lead_s + self._step_s
        for name, vehicle in list(self._moving.items()):
            at_m = vehicle.starts_m[sumo.getRouteIndex(name)] + sumo.getLanePosition(name)
            speed_ms = sumo.getSpeed(name)
            gain_ms = max(0.0, speed_ms - vehicle.speed_ms) / self._step_s * lead_s
            vehicle.speed_ms = speed_ms
            reach_m = (speed_ms + gain_ms / 2) * lead_s + (speed_ms + gain_ms) ** 2 / (
                2 * vehicle.braking_ms2
            )
            is_near = at_m + reach_m >= vehicle.signal_m
            has_halted = speed_ms < 1 and sumo.isStopped(name)
            vehicle.still_s = 0 if speed_ms else vehicle.still_s + self._step_s
            if vehicle.still_s > _STUCK_S:
                raise RuntimeError(
                    f"vehicle {name} has stood for {_STUCK_S} s at {at_m:.0f} m with a clear way"
                )
            if has_halted:
                vehicle.speed_ms = vehicle.still_s = 0
                del self._moving[name]
            if has_halted or is_near or at_m > vehicle.mark_m:
                reports.append((name, at_m, speed_ms, is_near, has_halted))
        return reports


def main() -> None:
    # SUMO prints on standard output, which must carry nothing but the answers.
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sumo = Sumo(importlib.import_module("libsumo"))
    for line in sys.stdin.buffer:
        results = [getattr(sumo, method)(*arguments) for method, *arguments in json.loads(line)]
        answers.write(json.dumps(results[-1]).encode() + b"\n")
        answers.flush()


if __name__ == "__main__":
    main()
