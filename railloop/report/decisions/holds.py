"""The logged holds of a retiming, one decision for each train."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from railloop.report.decisions.connections import SAME_S, Calls, free_to_leave_s
from railloop.report.decisions.decision import Decision, Side
from railloop.report.folder import Folder
from railloop.report.wording import counted
from railloop.schemas.actions import Action, Hold

_WORTH_TELLING_S = 30


def hold_decisions(folder: Folder, variant: str, actions: Iterable[Action]) -> Iterator[Decision]:
    """A hold counts if it set the departure, later than the passengers and the timetable needed."""
    scenario, calls = folder.scenario(variant), Calls(folder, variant)
    assert scenario is not None
    held: defaultdict[str, dict[Hold, float]] = defaultdict(dict)
    for hold in (each for each in actions if isinstance(each, Hold)):
        if (
            abs(calls.both_s("departure_s", hold.course, hold.call)[0] - hold.until_s) <= SAME_S
            and (held_s := hold.until_s - free_to_leave_s(scenario, calls, hold.course, hold.call or 0)) >= 1
        ):
            held[hold.course][hold] = held_s
    for course, own in held.items():
        if sum(own.values()) >= _WORTH_TELLING_S:
            longest = max(own, key=own.__getitem__)
            place = f"at {folder.station_name(longest.station)}"
            sentence = f"{course} is held {own[longest]:,.0f} s {place}"
            if len(own) > 1:
                sentence += f", and {sum(own.values()):,.0f} s in all at {counted(len(own), 'stop')}"
            yield Decision(
                "hold", longest.until_s - own[longest], place, sentence, Side(course, longest.call or 0)
            )
