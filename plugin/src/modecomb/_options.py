"""Turns Python values into the command line's options, and arrays into files."""

from __future__ import annotations

import csv
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from modecomb._errors import InputError

REPEATABLE = {"rule", "spatial", "select", "sum", "group", "explain", "record", "rules-dir", "source-option"}
PLURALS = {"rules": "rule", "sums": "sum", "groups": "group", "records": "record"}
SPECTRA = {"spectrum", "spectrum-y", "spectrum-z"}


class Arguments:
    """Builds arguments, keeping the files that stand for arrays in a folder."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._files = 0

    def options(self, keywords: Mapping[str, Any]) -> list[str]:
        arguments = []
        for keyword, value in keywords.items():
            name = PLURALS.get(keyword, keyword.replace("_", "-"))
            if name in ("format", "show"):
                raise InputError(f"{keyword} has no meaning here: the result holds every table")
            if isinstance(value, (bool, np.bool_)):
                arguments += [f"--{name}"] if value else []
            elif value is not None:
                arguments += [f"--{name}={text}" for text in self._texts(name, value)]
        return arguments

    def data(self, value: Any) -> str:
        """Returns a name or a path as it is, and the path of a file for anything else."""
        if is_text(value):
            return os.fsdecode(value)
        if isinstance(value, Mapping) or hasattr(value, "columns"):
            return self._write("table", {str(name): list(value[name]) for name in value})
        array = as_numbers(value)
        if array.ndim == 1:
            return self._write("record", {"acceleration": array.tolist()})
        if array.ndim != 2 or 2 not in array.shape:
            raise InputError(f"a spectrum is (periods, accelerations) or two columns, but has the shape {array.shape}")
        # Two rows of two are columns only where a NumPy array says so, and periods first otherwise.
        is_columns = array.shape[1] == 2 and (len(array) != 2 or isinstance(value, np.ndarray))
        periods, ordinates = array.T if is_columns else array
        return self._write("spectrum", {"period (s)": periods.tolist(), "psa (g)": ordinates.tolist()})

    def _texts(self, name: str, value: Any) -> list[str]:
        if name in SPECTRA:
            return [self.data(value)]
        if name == "record":
            return [self._components(item) for item in (value if isinstance(value, list) else [value])]
        if name not in REPEATABLE or is_text(value):
            return [text_of(value)]
        if isinstance(value, Mapping):
            return [entry(key, item) for key, item in value.items()]
        return [text_of(item) for item in value]

    def _components(self, record: Any) -> str:
        return ",".join(map(self.data, record if isinstance(record, (tuple, list)) else [record]))

    def _write(self, kind: str, columns: dict[str, list[Any]]) -> str:
        if len({len(column) for column in columns.values()}) > 1:
            raise InputError(f"the columns of the {kind} differ in length")
        self._files += 1
        path = self._folder / f"{kind}-{self._files}.csv"
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([list(columns), *zip(*columns.values())])
        return str(path)


def is_text(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def as_numbers(value: Any) -> np.ndarray[Any, np.dtype[np.float64]]:
    try:
        return np.asarray(value, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"expected a name, a file, or arrays of numbers of one length: {error}") from None


def text_of(value: Any, separator: str = ",") -> str:
    """Writes a list with commas, a pair within it with a colon, and a mapping as key=value."""
    if isinstance(value, Mapping):
        return ",".join(entry(key, item) for key, item in value.items())
    if isinstance(value, Iterable) and not is_text(value):
        return separator.join(text_of(item, ":") for item in value)
    return str(value)


def entry(key: Any, value: Any) -> str:
    if value is None:
        return str(key)
    nested = isinstance(value, Iterable) and not is_text(value)
    return f"{key}{':' if nested else '='}{text_of(value)}"
