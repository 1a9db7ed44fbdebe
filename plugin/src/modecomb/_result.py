"""All that a command gave."""

from __future__ import annotations

import fnmatch
import functools
import html
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from modecomb import _plots
from modecomb._table import Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Result:
    """All that a command gave. It prints its main numbers, and shows as tables in a notebook.

    ``result["base/fx"]`` is a peak: a number, or an array with one for each pair of rules.
    ``result["node/*/ux"]`` is an array of peaks, and ``result["angle"]`` a column of the main table.

    Attributes:
        tables: every table by name, such as ``peaks``, ``modes`` and ``storeys``.
        facts: the units, spectra, rules and modes of the run.
        warnings: what may make the result wrong, or unfit for its purpose.
        assumptions: the values and choices that you did not give.
        files: the files that ``out=`` wrote.
    """

    __module__ = "modecomb"

    def __init__(self, message: dict[str, Any]) -> None:
        self.warnings: list[str] = message["warnings"]
        self.assumptions: list[str] = message["assumptions"]
        self.facts: dict[str, str] = message["facts"]
        self.files: list[Path] = list(map(Path, message["files"]))
        self.tables: dict[str, Table] = {sheet["name"]: Table(sheet["columns"]) for sheet in message["sheets"]}
        self._summaries = [
            (sheet["title"], Table(sheet["summary"]) if sheet["summary"] else self.tables[sheet["name"]])
            for sheet in message["sheets"]
        ]
        self._main = next(iter(self.tables.values()))
        self._spectra: dict[str, Any] = message.get("spectra", {})
        self._shapes: dict[str, Any] = message.get("shapes", {})

    @functools.cached_property
    def _rows(self) -> dict[str, list[int]]:
        rows: dict[str, list[int]] = {}
        for row, name in enumerate(self._main["response"].tolist() if "peak" in self._main else ()):
            rows.setdefault(name, []).append(row)
        return rows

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
        notes = [f"{label}: {text}" for label, text in self._notes()]
        return "\n\n".join(["\n".join(notes), *(f"{title}\n{table!r}" for title, table in self._summaries)]).strip()

    def _repr_html_(self) -> str:
        notes = "".join(f"<b>{html.escape(label)}:</b> {html.escape(text)}<br>" for label, text in self._notes())
        tables = (f"<h4>{html.escape(title)}</h4>{table._repr_html_()}" for title, table in self._summaries)
        return f"<div><p>{notes}</p>{''.join(tables)}</div>"

    def _notes(self) -> list[tuple[str, str]]:
        assumed = [("note", text) for text in self.assumptions]
        return [*self.facts.items(), *assumed, *(("warning", text) for text in self.warnings)]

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

    def plot_spectrum(self, ax: Axes | None = None) -> Axes:
        """Plots the spectrum with a dot for each mode, whose area shows its share of the mass."""
        return _plots.spectrum(self.tables, self._spectra, ax)

    def plot_storeys(self, column: str = "drift-ratio", ax: Axes | None = None) -> Axes:
        """Plots a column of the table ``storeys``, such as ``shear``, up the building."""
        return _plots.storeys(self.tables, column, ax)

    def plot_mode(self, mode: int = 1, ax: Axes | None = None) -> Axes:
        """Plots the shape of one of the first 12 modes, counted from 1."""
        return _plots.mode_shape(self.tables, self._shapes, mode, ax)

    def plot_floor_spectra(self, ax: Axes | None = None) -> Axes:
        """Plots the curves that ``floor_spectra`` gave."""
        return _plots.floor_spectra(self._main, ax)
