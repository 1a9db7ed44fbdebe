"""Results as NumPy arrays."""

from __future__ import annotations

import fnmatch
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

Array = np.ndarray[Any, np.dtype[Any]]

_NOT_TABLES = {"files", "arguments", "inputs", "warnings", "assumptions"}


class Table(Mapping[str, Array]):
    """Columns by name. An empty cell among numbers is NaN."""

    __module__ = "modecomb"

    def __init__(self, rows: list[dict[str, Any]]) -> None:
        self._columns = {name: _column([row.get(name) for row in rows]) for name in (rows[0] if rows else ())}

    def __getitem__(self, column: str) -> Array:
        return self._columns[column]

    def __iter__(self) -> Iterator[str]:
        return iter(self._columns)

    def __len__(self) -> int:
        return len(self._columns)

    def __repr__(self) -> str:
        rows = len(next(iter(self.values()), ()))
        return f"<modecomb.Table of {rows} rows: {', '.join(self)}>"

    def to_dataframe(self) -> Any:
        """Returns a pandas DataFrame."""
        try:
            import pandas
        except ImportError as error:
            raise ImportError("a DataFrame needs pandas: pip install pandas") from error
        return pandas.DataFrame(self._columns)


class Result:
    """All that a command gave.

    ``result["base/fx"]`` is a peak: a number, or an array with one for each pair of rules.
    ``result["node/*/ux"]`` is an array of peaks, and ``result["angle"]`` a column of the main table.
    """

    __module__ = "modecomb"

    def __init__(self, document: dict[str, Any]) -> None:
        self.warnings: list[str] = document["warnings"]
        self.assumptions: list[str] = document["assumptions"]
        self.facts: dict[str, str] = document["facts"]
        self.tables: dict[str, Table] = {
            name: Table(rows) for name, rows in document.items() if isinstance(rows, list) and name not in _NOT_TABLES
        }
        self._main = next(iter(self.tables.values()))
        self._rows: dict[str, list[int]] = {}
        for row, name in enumerate(self._main["response"].tolist() if "peak" in self._main else ()):
            self._rows.setdefault(name, []).append(row)

    def __getitem__(self, key: str) -> Any:
        if key not in self._rows and key in self._main:
            return self._main[key]
        return self.get(key, "peak")

    def __contains__(self, key: object) -> bool:
        return key in self._rows or key in self._main

    def __iter__(self) -> Iterator[str]:
        """Goes through the names of the responses, or else of the columns."""
        return iter(self._rows or self._main)

    def __repr__(self) -> str:
        return f"<modecomb.Result: {self.tables}>"

    def get(self, response: str, column: str, rule: str | None = None, spatial: str | None = None) -> Any:
        """Returns a column, such as ``angle``, for a response or a pattern, and for some of the rules."""
        exact = response in self._rows
        names = [response] if exact else [name for name in self._rows if fnmatch.fnmatchcase(name, response)]
        if not names:
            raise KeyError(f"no response or column is named {response!r}. The columns are {', '.join(self._main)}")
        rows = [row for name in names for row in self._rows[name]]
        for kind, wanted in (("rule", rule), ("spatial", spatial)):
            labels = self._main[kind]
            rows = [row for row in rows if wanted in (None, labels[row], labels[row].split(":")[0])]
            if not rows:
                raise KeyError(f"{response} has no result by {wanted!r}")
        values = self._main[column][rows]
        return values[0] if exact and len(rows) == 1 else values

    def to_dataframe(self, table: str | None = None) -> Any:
        """Returns the main table, or the one named, as a pandas DataFrame."""
        return (self._main if table is None else self.tables[table]).to_dataframe()


def _column(cells: list[Any]) -> Array:
    if any(isinstance(cell, str) for cell in cells):
        return np.array(["" if cell is None else str(cell) for cell in cells], dtype=object)
    return np.array([np.nan if cell is None else cell for cell in cells])
