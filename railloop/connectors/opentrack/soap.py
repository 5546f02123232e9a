"""The SOAP envelope of OpenTrack's API: one element, with all its data in attributes.

An *order* is a command as the wire has it, and a *status* likewise a message.
"""

from collections.abc import Collection
from typing import Any, ClassVar, Self
from xml.sax.saxutils import escape

from lxml import etree
from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic.alias_generators import to_camel

from railloop.connectors.xml import LOADS_NOTHING
from railloop.settings.experiment import OtherName

_ENVELOPE = (
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<SOAP-ENV:Envelope xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/">\n'
    "<SOAP-ENV:Body>\n\t{}\n</SOAP-ENV:Body>\n</SOAP-ENV:Envelope>"
)
_ESCAPES = {'"': "&quot;", "\n": "&#10;", "\r": "&#13;", "\t": "&#9;"}
# Existing clients disagree on these. Both forms are read, and the user says which to send.
_OTHER_NAMES = {
    "setWaitForDeparture": "setWaitForDepartureCommand",
    "resetMaximumDeceleration": "resetRequestedDeceleration",
}
_RATE = "setSimulationRate"


def _tag_of(kind: type) -> str:
    return kind.__name__[0].lower() + kind.__name__[1:]


class Item(BaseModel):
    """Attributes that a class does not declare are kept, in `model_extra`."""

    model_config = ConfigDict(
        alias_generator=lambda name: to_camel(name.replace("_id", "_ID")).replace("Id", "ID"),
        populate_by_name=True,
        extra="allow",
        frozen=True,
        allow_inf_nan=False,
    )
    kinds: ClassVar[dict[str, Any]]

    def __init_subclass__(cls, is_abstract: bool = False, **options: Any) -> None:
        super().__init_subclass__(**options)
        if not is_abstract:
            cls.kinds[_tag_of(cls)] = cls

    @property
    def tag(self) -> str:
        return _tag_of(type(self))

    @classmethod
    def of(cls, tag: str, attributes: dict[str, str]) -> "Self | Unknown":
        """A ValueError says that a known kind has wrong attributes."""
        if tag == _RATE and "time" in attributes:
            attributes = {"rate": attributes["time"]}
        kind = cls.kinds.get(_OTHER_NAMES.get(tag, tag))
        if kind is None:
            return Unknown.model_validate({**attributes, "_tag": tag})
        try:
            found: Self = kind.model_validate(attributes)
        except ValidationError as error:
            first = error.errors()[0]
            raise ValueError(f"<{tag}> has a wrong {first['loc'][0]}: {first['msg']}") from None
        return found

    @classmethod
    def decode(cls, body: bytes) -> "Self | Unknown":
        """Raises a ValueError for anything but an envelope with one element in its body."""
        parser = etree.XMLParser(remove_comments=True, **LOADS_NOTHING)
        try:
            root = etree.fromstring(body.strip(), parser)
        except etree.XMLSyntaxError as error:
            raise ValueError(f"not well-formed XML ({error.msg})") from None
        elements = root.findall("{*}Body/*")
        if len(elements) != 1 or root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
            raise ValueError("not a SOAP envelope with one element in its body")
        return cls.of(etree.QName(elements[0]).localname, {str(k): str(v) for k, v in elements[0].items()})

    def encode(self, other_names: Collection[OtherName] = ()) -> bytes:
        tag = self.tag
        tag = next(
            (other for other, usual in _OTHER_NAMES.items() if usual == tag and other in other_names), tag
        )
        values = self.model_dump(by_alias=True, exclude_none=True)
        values.pop("_tag", None)
        if tag == _RATE and f"{_RATE}.time" in other_names:
            values = {"time": values["rate"]}
        attributes = "".join(f' {name}="{_spelt(name, value)}"' for name, value in values.items())
        if isinstance(self, Status) and tag.startswith("route"):  # as OpenTrack spaces them
            attributes = attributes.replace(' time="', '  time="') + " "
        return _ENVELOPE.format(f"<{tag}{attributes}/>").encode("ascii", "xmlcharrefreplace")


class OpenTrackCommand(Item, is_abstract=True):
    kinds: ClassVar[dict[str, Any]] = {}


class Status(Item, is_abstract=True):
    kinds: ClassVar[dict[str, Any]] = {}


class Unknown(Item, is_abstract=True):
    """An element that the reference does not list, with all its attributes."""

    @property
    def tag(self) -> str:
        return str((self.model_extra or {})["_tag"])


def _spelt(name: str, value: object) -> str:
    if isinstance(value, bool):
        return str(int(value))
    if isinstance(value, float) and name in ("time", "delay"):
        return f"{value + 0:.1f}"
    return escape(str(value), _ESCAPES)
