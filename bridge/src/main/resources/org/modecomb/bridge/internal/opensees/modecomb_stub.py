"""Forwards commands from modecomb to OpenSeesPy. The Java class Commands describes the messages."""

from __future__ import annotations

import functools
import itertools
import operator
import struct
from collections.abc import Callable, Iterable
from typing import IO, Any

MARK = b"\x01modecomb\x02"
FIELD, RECORD = "\x1f", "\x1e"
CONSTANTS: dict[str, Callable[[str], object]] = {"i": int, "d": float, "s": str}
COLUMNS = {"I": "i", "D": "d"}

Lookup = Callable[[str], Callable[..., Any]]


def answer(lookup: Lookup, request: bytes, explain: Callable[[Exception], str] = str) -> bytes:
    """Runs a request's calls, finding each command by its name, and returns the reply."""
    (length,) = struct.unpack_from("<i", request)
    offset = 4 + length
    wanted, *calls = request[4:offset].decode().split(RECORD)
    try:
        results: list[Any] = []
        for call in calls:
            name, count, *fields = call.split(FIELD)
            rows = int(count)
            arguments: list[Iterable[object]] = []
            for field in fields:
                if field in COLUMNS:
                    layout = f"<{rows}{COLUMNS[field]}"
                    arguments.append(struct.unpack_from(layout, request, offset))
                    offset += struct.calcsize(layout)
                else:
                    arguments.append(itertools.repeat(CONSTANTS[field[0]](field[1:]), rows))
            command = lookup(name)
            results = list(map(command, *arguments)) if arguments else [command()]
        if wanted == "N":
            return numbers(results)
        return b"T" + RECORD.join("" if result is None else str(result) for result in results).encode(errors="replace")
    except Exception as error:
        return b"E" + explain(error).encode(errors="replace")


def numbers(results: list[Any]) -> bytes:
    if set(map(type, results)) != {list}:
        results = [as_list(result) for result in results]
    values: list[float] = functools.reduce(operator.iadd, results, [])
    counts = struct.pack(f"<{len(results)}i", *map(len, results))
    return b"N" + counts + struct.Struct(f"<{len(values)}d").pack(*values)


def as_list(result: Any) -> list[float]:
    if result is None or isinstance(result, str):
        return []
    return list(result) if isinstance(result, Iterable) else [result]


def read_exactly(source: IO[bytes], count: int) -> bytes:
    """Returns so many bytes, or none at the end of the stream. A raw pipe gives them piecemeal."""
    parts = []
    while count:
        part = source.read(count)
        if not part:
            return b""
        parts.append(part)
        count -= len(part)
    return b"".join(parts)


def receive(source: IO[bytes]) -> bytes:
    """Returns the next request, which is empty at the end of the dialogue."""
    head = read_exactly(source, len(MARK) + 4)
    return read_exactly(source, int.from_bytes(head[len(MARK) :], "little"))


def send(sink: IO[bytes], reply: bytes) -> None:
    sink.write(MARK + struct.pack("<i", len(reply)) + reply)
    sink.flush()


def serve(respond: Callable[[bytes], bytes], source: IO[bytes], sink: IO[bytes]) -> None:
    """Answers requests until an empty one, or the end of the stream."""
    while request := receive(source):
        send(sink, respond(request))
