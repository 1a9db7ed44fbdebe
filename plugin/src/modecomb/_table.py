"""One table of results, as NumPy arrays."""

from __future__ import annotations

import html
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

Array = np.ndarray[Any, np.dtype[Any]]

ROWS_SHOWN = 60


class Table(Mapping[str, Array]):
    """Columns by name. An empty cell among numbers is NaN."""

    __module__ = "modecomb"

    def __init__(self, packed: Mapping[str, Any]) -> None:
        self._columns = {name: _unpacked(*column) for name, column in packed.items()}

    def __getitem__(self, column: str) -> Array:
        return self._columns[column]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        shown = self._shown()
        aligned = []
        for name, cells in shown.items():
            width = max(map(len, [name, *cells]))
            pad = str.ljust if self[name].dtype == object else str.rjust
            aligned.append([pad(cell, width) for cell in [name, *cells]])
        return "\n".join([*("  ".join(line).rstrip() for line in zip(*aligned)), self._rest()]).rstrip()

    def _repr_html_(self) -> str:
        shown = self._shown()
        head = "".join(f"<th>{html.escape(name)}</th>" for name in shown)
        rows = ("".join(f"<td>{html.escape(cell)}</td>" for cell in row) for row in zip(*shown.values()))
        body = "".join(f"<tr>{row}</tr>" for row in rows)
        return f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>{self._rest()}"

    def to_dataframe(self) -> Any:
        """Returns a pandas DataFrame."""
        try:
            import pandas
        except ImportError as error:
            raise ImportError("a DataFrame needs pandas: pip install pandas") from error
        return pandas.DataFrame(self._columns)

    def _shown(self) -> dict[str, list[str]]:
        """Returns the first rows as text, without the columns that are empty there."""
        texts = {name: list(map(_text, column[:ROWS_SHOWN].tolist())) for name, column in self.items()}
        return {name: cells for name, cells in texts.items() if any(cells) or not cells}

    def _rest(self) -> str:
        more = len(next(iter(self.values()), ())) - ROWS_SHOWN
        return f"and {more} more rows" if more > 0 else ""


def _unpacked(kind: str, content: Any) -> Array:
    if kind == "text":
        return np.array(content.split("\0")[:-1], dtype=object)
    return np.asarray(content, dtype=np.int64 if kind == "whole" else np.float64)


def _text(cell: Any) -> str:
    if not isinstance(cell, float):
        return str(cell)
    if np.isnan(cell):
        return ""
    return f"{cell:.0f}" if 1e5 <= abs(cell) < 1e10 else f"{cell:.5g}"
