"""What the stages of a calibration gather for its summary and its parameter file."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from railloop.passengers.calibration.formulas import POOLED, Where
from railloop.settings.distributions import Distribution
from railloop.settings.dwell import ParameterFile, RunningTime


@dataclass(slots=True)
class Fits:
    """`exported` are the distributions for OpenTrack, by name."""

    figures: dict[str, Any] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    running: list[RunningTime] = field(default_factory=list)
    exported: dict[str, Distribution] = field(default_factory=dict)
    _tables: defaultdict[Where, dict[str, dict[str, Any]]] = field(default_factory=lambda: defaultdict(dict))

    def set_parameters(self, where: Where, model: str, **values: float | Distribution) -> None:
        self._tables[where].setdefault(model, {}).update(values)

    def parameter_file(self) -> ParameterFile:
        local = [
            {key: name for key, name in where._asdict().items() if name is not None} | self._tables[where]
            for where in sorted(
                self._tables.keys() - {POOLED}, key=lambda w: (w.station or "", w.stock or "")
            )
        ]
        return ParameterFile.model_validate(
            {"dwell": self._tables[POOLED] | {"at": local}, "running": self.running}
        )
