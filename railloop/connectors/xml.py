"""XML, parsed without loading a DTD, an entity or anything from the network."""

import re
from pathlib import Path

from lxml import etree

from railloop.connectors.text import decode, read_bytes
from railloop.schemas.errors import Place, refusal

Element = etree._Element

_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"'](?!utf-?(?:8|16)[\"'])", re.IGNORECASE)


def read_xml(path: Path) -> tuple[Element, tuple[str, ...]]:
    """The root element, and notes on what was assumed about the encoding."""
    data = read_bytes(path)
    notes: tuple[str, ...] = ()
    encoding = None
    if not _DECLARED_ENCODING.match(data):
        # OpenTrack declares no encoding, and editors change it without changing the declaration.
        text = decode(data, str(path))
        data, notes, encoding = text.content.encode(), text.notes, "utf-8"
    parser = etree.XMLParser(
        encoding=encoding,
        load_dtd=False,
        no_network=True,
        resolve_entities=False,
        remove_comments=True,
        remove_pis=True,
    )
    try:
        root = etree.fromstring(data.lstrip() if data.lstrip().startswith(b"<?xml") else data, parser)
    except etree.XMLSyntaxError as error:
        raise refusal(
            Place(str(path), error.lineno),
            f"is not well-formed XML ({error.msg}); mend it or export it again",
        ) from None
    for entity in root.iter(etree.Entity):
        raise refusal(place_of(entity, path), f"the entity {entity.text} is not expanded; write out its text")
    return root, notes


def place_of(element: Element, path: Path) -> Place:
    line = element.sourceline
    return Place(str(path), line if isinstance(line, int) else None)
