"""Reads an event log, XML or NDJSON, in one pass. Only the events that matter are kept."""

import codecs
import json
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from itertools import chain
from pathlib import Path

from lxml import etree

from railloop.connectors.compression import DamagedError
from railloop.connectors.matsim.event_columns import EventColumns, Events
from railloop.connectors.text import require_file, streamed_text
from railloop.connectors.xml import finished_elements, streaming_parser
from railloop.schemas.clock import format_clock
from railloop.schemas.errors import Place, refusal

_PLAIN_OPENING = re.compile(
    rb'(?:<\?xml version="1\.0"(?: encoding="(?i:utf-8)")? ?\?>)?[ \t\r\n]*<events(?: version="[\d.]+")?>'
)
_NOT_IN_XML = re.compile("[\ufffe\uffff]")
_WORTH_COMPILING_BYTES = 1 << 20
_BLOCK_BYTES = 1 << 21
_LINES_TO_LXML = 64 * 1024  # bytes handed over at once, so that an odd log does not restart the scanner often
_PARSER_POSITION = re.compile(r",? line \d+(, column \d+)?")


class _BrokenError(Exception):
    def __init__(self, line: int, why: str) -> None:
        self.line, self.why = line, why


def read_events(path: Path, *, partial: bool | None = None, compiled: bool | None = None) -> Events:
    """A log that breaks off is refused, unless `partial` asks for all that came before.

    None says that the user has no such choice, so the refusal does not offer it.

    The `compiled` scanner is by default used on logs that are large enough to repay loading it.
    """
    require_file(path)
    columns = EventColumns()
    reader = _EventReader(
        columns, path.stat().st_size >= _WORTH_COMPILING_BYTES if compiled is None else compiled
    )
    try:
        reader.read(streamed_text(path))
    except _BrokenError as error:
        time_s = columns.last_s
        broke = f"{error.why}, after {columns.total:,} events" + (
            "" if time_s is None else f" at {format_clock(time_s)}"
        )
        if not partial or time_s is None:
            remedy = "copy or write the log again" + ", or add --partial for all before it" * (
                time_s is not None and partial is not None
            )
            raise refusal(Place(str(path), error.line), f"{broke}; {remedy}") from None
        return columns.finish(f"The log was read only in part, up to line {error.line}: {broke}.")
    return columns.finish()


def _prefetched(chunks: Iterator[bytes]) -> Iterator[bytes]:
    """Unpacks the next chunk while this one is scanned."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, chunks, None)
        while (chunk := coming.result()) is not None:
            coming = pool.submit(next, chunks, None)
            yield chunk


class _EventReader:
    def __init__(self, columns: EventColumns, compiled: bool) -> None:
        self._columns = columns
        self._compiled = compiled
        self._line = 1  # of the first byte that has not been read
        self._damage: str | None = None

    def read(self, chunks: Iterator[bytes]) -> None:
        blocks = _prefetched(self._whole_lines(chunks))
        first = next(blocks, b"").removeprefix(codecs.BOM_UTF8)
        opening = _PLAIN_OPENING.match(first) if self._compiled else None
        if first.lstrip().startswith(b"{"):
            self._read_json(chain([first], blocks))
        elif opening is None:
            self._read_with_lxml(chain([first], blocks))
        else:
            self._line += opening[0].count(b"\n")
            rest = next(filter(None, map(self._scan, chain([first[opening.end() :]], blocks))), b"")
            self._read_with_lxml(chain([b"<events>", rest], blocks))
        if self._damage:
            raise _BrokenError(self._line, self._damage)

    def _whole_lines(self, chunks: Iterator[bytes]) -> Iterator[bytes]:
        """Blocks that end with a line, and are large enough for handing them to another thread to pay."""
        pieces: list[bytes] = []
        try:
            for chunk in chunks:
                pieces.append(chunk)
                size = sum(map(len, pieces))
                if size >= _BLOCK_BYTES and (b"\n" in chunk or size >= 2 * _BLOCK_BYTES):
                    end = chunk.rfind(b"\n") + 1 or len(chunk)
                    yield b"".join([*pieces[:-1], chunk[:end]])
                    pieces = [chunk[end:]]
        except DamagedError as error:
            self._damage = str(error)
        yield b"".join(pieces)

    def _read_json(self, blocks: Iterator[bytes]) -> None:
        for block in blocks:
            for line in block.splitlines():
                try:
                    if line.strip():
                        self._columns.add({name: str(value) for name, value in json.loads(line).items()})
                except (ValueError, AttributeError, RecursionError) as error:
                    raise _BrokenError(self._line, self._damage or f"this is no event ({error})") from None
                self._line += 1

    def _scan(self, block: bytes) -> bytes:
        """Reads a block, with lxml for the odd lines. Returns what needs the parser from there on."""
        from railloop.connectors.matsim.scanner import scan

        whole = block.rfind(b"\n") + 1
        block, tail = block[:whole], block[whole:]
        if not (block.isascii() or _is_xml_text(block)):
            return block + tail
        at = 0
        while at < len(block):
            *events, at, lines = scan(block, at)
            self._columns.add_block(*events)  # type: ignore[arg-type]
            self._line += lines
            odd = block[at : block.find(b"\n", at + _LINES_TO_LXML) + 1 or len(block)]
            if odd and not _stands_alone(odd):
                return block[at:] + tail
            if odd:
                self._read_with_lxml(iter([b"<events>", odd, b"</events>"]))
            at += len(odd)
        return tail

    def _read_with_lxml(self, blocks: Iterator[bytes]) -> None:
        parser = streaming_parser(["event"])
        lines_before = self._line - 1
        for block in chain(blocks, [None]):
            syntax_error = None
            try:
                if block is not None:
                    parser.feed(block)
                elif (root := parser.close()).tag != "events":
                    raise _BrokenError(1, f"<{root.tag}> is not the root of a MATSim event log")
            except etree.XMLSyntaxError as error:
                syntax_error = error
            for element in finished_elements(parser):
                try:
                    self._columns.add(element.attrib)  # type: ignore[arg-type]
                except ValueError as error:
                    raise _BrokenError(lines_before + (element.sourceline or 1), str(error)) from None  # type: ignore[operator]
            if syntax_error is not None:
                detail = _PARSER_POSITION.sub("", syntax_error.msg).strip()
                line = lines_before + max(1, syntax_error.lineno or 1)
                is_cut = block is None and line >= self._line
                raise _BrokenError(
                    line,
                    self._damage
                    or ("the log ends before </events>" if is_cut else f"the XML is damaged ({detail})"),
                )
            self._line += (block or b"").count(b"\n")


def _is_xml_text(block: bytes) -> bool:
    try:
        return not _NOT_IN_XML.search(block.decode())
    except UnicodeDecodeError:
        return False


def _stands_alone(lines: bytes) -> bool:
    """Whether the lines mean the same by themselves as in the log."""
    parser = streaming_parser(["nothing"])
    try:
        parser.feed(b"<events>" + lines + b"</events>")
        parser.close()
    except etree.XMLSyntaxError:
        return False
    return True
