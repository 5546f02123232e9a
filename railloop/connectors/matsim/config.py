"""MATSim's config file: the files that it names, its scoring, and a changed copy."""

from collections.abc import Mapping
from copy import deepcopy
from pathlib import Path
from urllib.parse import urlsplit
from urllib.request import url2pathname

from lxml import etree

from railloop.connectors.matsim.scoring import scoring_of
from railloop.connectors.matsim.values import params_of
from railloop.connectors.matsim.write_back import TransitFiles
from railloop.connectors.text import require_file
from railloop.connectors.xml import Element, place_of, read_xml, write_xml
from railloop.schemas.agents import Scoring
from railloop.schemas.errors import Place, refusal

_FORMER_NAMES = {"controller": "controler", "scoring": "planCalcScore"}


class Config:
    """Modules go by their present names, and are found under their former ones too."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._root, _ = read_xml(path, keep_comments=True)
        if self._root.tag != "config":
            raise refusal(
                place_of(self._root, path), f"<{self._root.tag}> is not the root of a MATSim config"
            )

    def get(self, module: str, name: str) -> str | None:
        value = params_of(_module(self._root, module)).get(name)
        return None if value in ("", "null") else value

    def file(self, module: str, name: str) -> Path:
        value = self.get(module, name)
        if value is None:
            raise refusal(
                Place(str(self.path)), f"the parameter {name} of module {module} is missing; add it"
            )
        require_file(self.path_of(value), Place(str(self.path)))
        return self.path_of(value)

    def path_of(self, value: str) -> Path:
        """MATSim takes a path from the config's folder, or a `file:` address."""
        return self.path.parent / (url2pathname(urlsplit(value).path) if value.startswith("file:") else value)

    def transit_files(self) -> TransitFiles:
        return TransitFiles(
            self.file("transit", "transitScheduleFile"),
            self.file("network", "inputNetworkFile"),
            self.file("transit", "vehiclesFile"),
        )

    def write_derived(self, changes: Mapping[tuple[str, str], str], path: Path) -> None:
        """A copy that works from another folder. Overrides on the command line are silently ignored by
        some main classes, so a file is the only way that always works."""
        tree = deepcopy(self._root.getroottree())
        root = tree.getroot()
        for param, original in zip(root.iter("param"), self._root.iter("param"), strict=True):
            value = original.get("value", "")  # with its entities resolved, as the copy does not define them
            is_file = "." in value and len(value) < 250 and self.path_of(value).is_file()
            param.set("value", self.path_of(value).resolve().as_posix() if is_file else value)
        for (module_name, name), value in changes.items():
            module = _module(root, module_name)
            if module is None:
                module = etree.SubElement(root, "module", name=_FORMER_NAMES.get(module_name, module_name))
            for param in module.findall("param"):
                if param.get("name") == name:
                    module.remove(param)
            module.insert(0, etree.Element("param", name=name, value=value))
        write_xml(root, path)

    def scoring(self) -> Scoring:
        module = _module(self._root, "scoring")
        sets = [] if module is None else module.findall("parameterset[@type='scoringParameters']")
        if len(sets) > 1:
            raise refusal(place_of(sets[1], self.path), "scores for several subpopulations are not supported")
        try:
            return scoring_of(module, sets[0] if sets else module)
        except (ValueError, KeyError, ArithmeticError) as error:
            raise refusal(
                Place(str(self.path)), f"a scoring parameter is missing or wrong: {error}"
            ) from None


def _module(root: Element, name: str) -> Element | None:
    return next(
        (m for m in root.iterfind("module") if m.get("name") in (name, _FORMER_NAMES.get(name))), None
    )
