"""What the reader of railML assumed or passed over."""

from railloop.connectors.xml import Element
from railloop.schemas.errors import some

_UNREAD = {
    ".//{*}times[@scope='actual']": "The actual times were not read; to replay them, give them as a table.",
    "{*}infrastructure/{*}tracks/{*}track": "The tracks of the railML file were not read.",
    ".//{*}ocp/{*}geoCoord": "The positions in the railML file were not read; timetable.stations can give them.",
    ".//{*}sectionTT[@distance]": "The distances in sectionTT were not read.",
    ".//{*}sectionTT/{*}runTimes": "The least running times and reserves in sectionTT were not read.",
    ".//{*}rostering": "The rosterings were not read; give the vehicles' turns in the experiment.",
    ".//{*}stopDescription[@stopOnRequest='true']": "Trains stop at every request stop.",
    ".//{*}operatingDay[@onRequest='true']": "Trains that run on request were taken to run.",
}


def unread_notes(root: Element) -> list[str]:
    """On all in the file that could bear on a result and is not used."""
    return [note for path, note in _UNREAD.items() if root.find(path) is not None]


class Remarks:
    """Gathers the names that each remark holds for, to give one note for all of them."""

    def __init__(self) -> None:
        self._names: dict[str, dict[str, None]] = {}

    def add(self, remark: str, name: str) -> None:
        """The remark goes on from a count: "trains are cancelled"."""
        self._names.setdefault(remark, {})[name] = None

    @property
    def notes(self) -> list[str]:
        return [f"{len(names)} {remark} ({some(list(names))})." for remark, names in self._names.items()]
