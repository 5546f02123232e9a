"""XML, parsed without loading a DTD, an entity or anything from the network."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator
from itertools import chain
from pathlib import Path
from typing import Any

from lxml import etree

from railloop.connectors.compression import DamagedError, write_packed
from railloop.connectors.gathering import noting, repeated
from railloop.connectors.limits import number_within
from railloop.connectors.text import decode, read_bytes, require_file, streamed_text
from railloop.schemas.errors import Faults, InputError, Place, did_you_mean, refusal
from railloop.schemas.fields import MOST_NUMBER

Element = etree._Element

LOADS_NOTHING: dict[str, Any] = {"load_dtd": False, "no_network": True, "resolve_entities": False}
"""The options of every parser."""

_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"'](?!utf-?(?:8|16)[\"'])", re.IGNORECASE)


def read_xml(path: Path, *, keep_comments: bool = False) -> tuple[Element, tuple[str, ...]]:
    """The root element, and notes on what was assumed about the encoding."""
    data = read_bytes(path)
    notes: tuple[str, ...] = ()
    encoding = None
    if not _DECLARED_ENCODING.match(data) and not (data.isascii() and b"\0" not in data[:4]):
        # OpenTrack declares no encoding, and editors change it without changing the declaration.
        text = decode(data, str(path))
        data, notes, encoding = text.content.encode(), text.notes, "utf-8"
    parser = etree.XMLParser(
        encoding=encoding,
        remove_comments=not keep_comments,
        remove_pis=True,
        remove_blank_text=True,
        **LOADS_NOTHING,
    )
    try:
        root = etree.fromstring(data.lstrip() if data.lstrip().startswith(b"<?xml") else data, parser)
    except etree.XMLSyntaxError as error:
        raise _malformed(path, error) from None
    for entity in root.iter(etree.Entity):
        raise refusal(place_of(entity, path), f"the entity {entity.text} is not expanded; write out its text")
    return root, notes


def children(path: Path, tags: Collection[str]) -> Iterator[Element]:
    """The elements with these tags, one at a time, for files that are too large to hold."""
    require_file(path)
    parser = streaming_parser(tags)
    try:
        for chunk in chain(streamed_text(path), [None]):
            parser.close() if chunk is None else parser.feed(chunk)
            yield from finished_elements(parser)
    except etree.XMLSyntaxError as error:
        raise _malformed(path, error) from None
    except DamagedError as error:
        raise refusal(Place(str(path)), f"{error}; copy the file again") from None


def streaming_parser(tags: Collection[str]) -> etree.XMLPullParser:
    return etree.XMLPullParser(["end"], tag=list(tags), **LOADS_NOTHING)


def finished_elements(parser: etree.XMLPullParser) -> Iterator[Element]:
    """Each element is dropped, with all before it, when the next is asked for."""
    for _, element in parser.read_events():
        assert isinstance(element, Element)
        yield element
        element.clear()
        parent = element.getparent()
        while parent is not None and element.getprevious() is not None:
            del parent[0]


def _malformed(path: Path, error: etree.XMLSyntaxError) -> InputError:
    text = f"is not well-formed XML ({error.msg}); mend it or export it again"
    return refusal(Place(str(path), error.lineno), text)


def write_xml(root: Element, path: Path, doctype: str | None = None) -> None:
    """Indents by tabs, and compresses as the name says. Without a `doctype`, one that was read is kept."""
    etree.indent(root, space="\t")
    options: dict[str, Any] = {"xml_declaration": True, "encoding": "UTF-8", "doctype": doctype}
    data = etree.tostring(root.getroottree(), **options)
    write_packed(data + b"\n", path)


def place_of(element: Element, path: Path) -> Place:
    line = element.sourceline
    return Place(str(path), line if isinstance(line, int) else None)


class Attributes:
    """Reads the attributes of one file's elements, and refuses a wrong one with its line."""

    def __init__(self, path: Path) -> None:
        self._path = path

    def text(self, element: Element, name: str) -> str:
        value = element.get(name)
        if value is None:
            raise refusal(place_of(element, self._path), f"<{element.tag}> has no {name}; add it")
        return unicodedata.normalize("NFC", value)  # a streamed file has not been composed as a whole

    def number(
        self, element: Element, name: str, least: float = -MOST_NUMBER, most: float = MOST_NUMBER
    ) -> float:
        text = self.text(element, name)
        try:
            return number_within(text, least, most)
        except ValueError as error:
            raise refusal(place_of(element, self._path), f"{name}={text!r} {error}") from None

    def known(self, element: Element, name: str, valid: Collection[str]) -> str:
        """An attribute that refers to something else in the file."""
        text = self.text(element, name)
        if text not in valid:
            raise refusal(
                place_of(element, self._path), f"unknown {name} {text!r}{did_you_mean(text, valid)}"
            )
        return text

    def by_id(self, elements: Iterable[Element], kind: str, faults: Faults) -> dict[str, Element]:
        """Merged files repeat elements. That is harmless unless they differ."""
        found: dict[str, Element] = {}
        for element in elements:
            with noting(faults):
                name = self.text(element, "id")
                first = found.setdefault(name, element)
                if first is not element and _content(first) != _content(element):
                    raise repeated(kind, name, place_of(element, self._path))
        return found


def _content(element: Element) -> list[object]:
    return [(each.tag, dict(each.items()), (each.text or "").strip()) for each in element.iter("{*}*")]
