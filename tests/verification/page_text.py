"""Writes Markdown whose computed numbers are marked, so that a comparison can forgive their last digit alone."""

from __future__ import annotations

import difflib
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal

MARKED = re.compile("⟦(.*?)⟧")
NUMBER = r"([+−]?\d+(?:\.\d+)?)"


def computed(value: float, decimals: int, signed: bool = False) -> str:
    """Returns a number that the next run may round the other way."""
    rounded = round(value, decimals) or 0.0
    sign = "−" if rounded < 0 else "+" if signed and rounded else ""
    return f"⟦{sign}{abs(rounded):.{decimals}f}⟧"


def unmarked(text: str) -> str:
    return MARKED.sub(r"\1", text)


def table(header: Sequence[str], rows: Iterable[Sequence[str]], numeric: Iterable[int] = ()) -> str:
    right = set(numeric)
    rule = "|" + "".join("--:|" if column in right else "---|" for column in range(len(header)))
    lines = [("| " + " | ".join(row) + " |").replace("  ", " ") for row in [header, *rows]]
    return "\n".join([lines[0], rule, *lines[1:]])


def differences(fresh: str, committed: str) -> list[str]:
    """Returns the lines that differ, other than by one unit in the last digit of a computed number."""
    new, old = fresh.strip().splitlines(), committed.strip().splitlines()
    if len(new) != len(old):
        return list(difflib.unified_diff(old, list(map(unmarked, new)), "committed", "fresh", n=0, lineterm=""))
    return [f"- {was}\n+ {unmarked(now)}" for now, was in zip(new, old) if not _agrees(now, was)]


def _agrees(fresh: str, committed: str) -> bool:
    pieces = MARKED.split(fresh)
    found = re.fullmatch(NUMBER.join(map(re.escape, pieces[::2])), committed)
    return found is not None and all(map(_are_adjacent, pieces[1::2], found.groups()))


def _are_adjacent(fresh: str, committed: str) -> bool:
    now, was = (Decimal(number.replace("−", "-")) for number in (fresh, committed))
    return abs(now - was) <= Decimal(10) ** -len(fresh.partition(".")[2])
