"""The decisions as sentences, and as the rows of decisions.csv."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass, fields

import pandas as pd

from railloop.report.decisions.connections import connection_decisions
from railloop.report.decisions.decision import Decision
from railloop.report.decisions.effects import Effect, Effects
from railloop.report.decisions.holds import hold_decisions
from railloop.report.decisions.migration import actions_of_commands
from railloop.report.decisions.track import order_decisions, route_decisions, uses_of
from railloop.report.folder import Folder
from railloop.report.wording import counted, duration, listed
from railloop.schemas.clock import format_clock
from railloop.simulation.log import action_of

_EFFECT_COLUMNS = [field.name for field in fields(Effect)]
_COLUMNS = ["variant", "kind", "time_s", "place", *_EFFECT_COLUMNS]
_COLUMNS += [*(f"other_{name}" for name in _EFFECT_COLUMNS), "sentence"]


@dataclass(frozen=True, slots=True)
class Explained:
    """A decision, with its effect on its own train and then on the other one, if any."""

    variant: str
    decision: Decision
    effects: tuple[Effect, ...]

    @property
    def action(self) -> str:
        return f"At {format_clock(self.decision.time_s)}, {self.decision.action}."

    @property
    def outcomes(self) -> list[str]:
        return [_outcome(effect) for effect in self.effects]


def explain(folder: Folder, variant: str, placed: pd.DataFrame) -> list[Explained]:
    """A dispatched variant's decisions in order of time. `placed` are its `placed_occupations`."""
    control = folder.figures[variant]["control"]
    if not (control["beats_uncontrolled"] or control.get("horizon")):
        return []
    uses = uses_of(folder, variant, placed)
    if (folder.path / variant / "actions.csv").exists():
        actions = [*map(action_of, folder.logged(variant, "action"))]
    else:
        actions = [*actions_of_commands(folder, variant, uses)]
    decisions = [
        *order_decisions(folder, variant, actions, uses),
        *route_decisions(folder, variant, actions, uses),
        *connection_decisions(folder, variant, actions),
        *hold_decisions(folder, variant, actions),
    ]
    effects = Effects(folder, variant)
    return [
        Explained(variant, each, tuple(effects.on(side) for side in (each.own, each.other) if side))
        for each in sorted(decisions, key=lambda each: (each.time_s, each.action))
    ]


def decisions_table(explained: Iterable[Explained]) -> pd.DataFrame:
    rows = []
    for each in explained:
        decision = each.decision
        row = {"variant": each.variant, "kind": decision.kind, "time_s": round(float(decision.time_s), 1)}
        row |= {"place": decision.place, "sentence": " ".join([each.action, *each.outcomes])}
        for prefix, effect in zip(("", "other_"), each.effects, strict=False):
            row |= {prefix + name: value for name, value in asdict(effect).items()}
        rows.append(row)
    counts = [name for name in _COLUMNS if name.endswith(("load", "gaining", "losing"))]
    return pd.DataFrame(rows, columns=_COLUMNS).astype(dict.fromkeys(counts, "Int64"))


def _outcome(effect: Effect) -> str:
    later_s = round(effect.later_s)
    when = f"{abs(later_s):,} s {'later' if later_s > 0 else 'sooner'}" if later_s else "at the same time"
    if effect.load is None:
        return f"{effect.course} reaches its last stop {when}."
    changes = [
        f"{counted(riders, 'rider')} {verb}{'s' * (riders == 1)} {duration(total_s)}"
        for verb, riders, total_s in (
            ("gain", effect.riders_gaining, effect.gained_s),
            ("lose", effect.riders_losing, effect.lost_s),
        )
        if riders and total_s
    ]
    riders = f"{listed(changes)} in all" if changes else "no rider gains or loses"
    return f"{effect.course}, with {effect.load:,} aboard, reaches its last stop {when}; {riders}."
