"""The messages between Python and the JVM. The Java class Channel describes them."""

from __future__ import annotations

import struct
from typing import IO, Any

import numpy as np

SERVER_MARK = b"\x01modecomb\x03"
LIVE_MARK = b"\x01modecomb\x02"


def send(sink: IO[bytes], value: Any) -> None:
    parts: list[bytes] = []
    _write(value, parts)
    body = b"".join(parts)
    left = memoryview(SERVER_MARK + struct.pack("<i", len(body)) + body)
    while left:
        left = left[sink.write(left) :]


def receive(source: IO[bytes]) -> Any:
    """Returns the next message. The start of a live model's dialogue comes as ``["live", code]``."""
    mark = _exactly(source, len(SERVER_MARK))
    # The JVM itself may print a warning before its first message.
    while mark not in (SERVER_MARK, LIVE_MARK):
        mark = mark[1:] + _exactly(source, 1)
    body = _exactly(source, int.from_bytes(_exactly(source, 4), "little"))
    return ["live", body] if mark == LIVE_MARK else _read(body, 0)[0]


def _exactly(source: IO[bytes], count: int) -> bytes:
    parts = []
    while count:
        part = source.read(min(count, 1 << 20))
        if not part:
            raise EOFError
        parts.append(part)
        count -= len(part)
    return b"".join(parts)


def _write(value: Any, parts: list[bytes]) -> None:
    if value is None or isinstance(value, bool):
        parts.append({None: b"N", True: b"T", False: b"F"}[value])
    elif isinstance(value, int):
        parts.append(struct.pack("<cq", b"I", value))
    elif isinstance(value, float):
        parts.append(struct.pack("<cd", b"D", value))
    elif isinstance(value, str):
        text = value.encode(errors="replace")
        parts += [struct.pack("<ci", b"S", len(text)), text]
    elif isinstance(value, np.ndarray):
        parts += [struct.pack("<ci", b"A", value.size), value.astype("<f8").tobytes()]
    elif isinstance(value, dict):
        parts.append(struct.pack("<ci", b"M", len(value)))
        for key, item in value.items():
            _write(key, parts)
            _write(item, parts)
    else:
        parts.append(struct.pack("<ci", b"L", len(value)))
        for item in value:
            _write(item, parts)


def _read(data: bytes, at: int) -> tuple[Any, int]:
    """Returns the value that starts at an offset, and the offset after it."""
    kind = chr(data[at])
    if kind in "NTF":
        return {"N": None, "T": True, "F": False}[kind], at + 1
    if kind in "ID":
        return struct.unpack_from("<q" if kind == "I" else "<d", data, at + 1)[0], at + 9
    (count,) = struct.unpack_from("<i", data, at + 1)
    at += 5
    if kind == "S":
        return data[at : at + count].decode(), at + count
    if kind == "A":
        return np.frombuffer(data, "<f8", count, at).copy(), at + 8 * count
    items = []
    for _ in range(count if kind == "L" else 2 * count):
        item, at = _read(data, at)
        items.append(item)
    return (items if kind == "L" else dict(zip(items[::2], items[1::2]))), at
