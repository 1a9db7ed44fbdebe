"""Turns the values of keywords into what a job takes: text, numbers, lists, maps and arrays."""

from __future__ import annotations

import csv
import os
from collections.abc import Callable, Collection, Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from modecomb._errors import InputError
from modecomb._functions import Functions
from modecomb._table import Array

SPECTRA = {"spectrum", "spectrum-y", "spectrum-z"}


class Options:
    """Converts the keywords of one call.

    Args:
        scratch: gives a folder for the tables that the JVM reads as files.
        rule_ids: gives the names that the installed rules have taken.
    """

    def __init__(
        self, keywords: Mapping[str, Any], scratch: Callable[[], Path], rule_ids: Callable[[], Collection[str]]
    ) -> None:
        self.functions = Functions()
        self._keywords = keywords
        self._scratch = scratch
        self._rule_ids = rule_ids
        self._count = 0

    def converted(self) -> dict[str, Any]:
        keys = {keyword.replace("_", "-"): value for keyword, value in self._keywords.items() if value is not None}
        for key in keys.keys() & {"format", "show"}:
            # This table is costly, so it is the one that is made only on request.
            if keys[key] != "correlation":
                raise InputError(f"{key} has no meaning here: the result holds every table")
        return {key: self._value(key, value) for key, value in keys.items()}

    def _value(self, key: str, value: Any) -> Any:
        if key in SPECTRA:
            return self._spectrum(value)
        if key == "spectra":
            return [self._spectrum(item) for item in value]
        if key in ("record", "records", "files"):
            return [self._motion(item) for item in (value if isinstance(value, list) else [value])]
        if key in ("rule", "rules"):
            items = value if isinstance(value, Iterable) and not isinstance(value, (str, Mapping)) else [value]
            return [self.functions.rule(item, self._rule_ids()) if callable(item) else plain(item) for item in items]
        if key == "table":
            return self._table(value)
        if key == "supports" and isinstance(value, Mapping):
            return {str(name): self._support(support) for name, support in value.items()}
        return plain(value)

    def _support(self, support: Any) -> Any:
        if not isinstance(support, Mapping):
            return plain(support)
        return {key: self._value(key.replace("_", "-"), value) for key, value in support.items() if value is not None}

    def _spectrum(self, value: Any) -> Any:
        if callable(value):
            return self.functions.spectrum(value)
        # A name with its parameters is a map of one key, and a table has two columns or more.
        if is_text(value) or (isinstance(value, Mapping) and len(value) == 1):
            return plain(value)
        if is_table(value):
            return self._table(value)
        array = numbers(value)
        if array.ndim == 1:
            return self._motion(array)
        if array.ndim != 2 or 2 not in array.shape:
            raise InputError(f"a spectrum is (periods, accelerations) or two columns, but has the shape {array.shape}")
        # Two rows of two are columns only where a NumPy array says so, and periods first otherwise.
        is_columns = array.shape[1] == 2 and (len(array) != 2 or isinstance(value, np.ndarray))
        periods, accelerations = array.T if is_columns else array
        return {"$type": "points", "periods": periods, "accelerations": accelerations}

    def _motion(self, value: Any) -> Any:
        is_samples = isinstance(value, (tuple, list)) and all(isinstance(item, (int, float)) for item in value)
        components = value if isinstance(value, (tuple, list)) and not is_samples else [value]
        if any(is_text(item) or is_table(item) for item in components):
            return [
                self._table(item if is_text(item) or is_table(item) else {"acceleration": item}) for item in components
            ]
        arrays = [numbers(item) for item in components]
        if any(array.ndim != 1 for array in arrays):
            raise InputError("a record is one array of samples, or a tuple with an array for each component")
        dt, unit = self._keywords.get("dt"), self._keywords.get("record_unit")
        if dt is None or unit is None:
            raise InputError(
                'an array of samples needs its step and its unit: add dt=0.01, record_unit="g" or the like'
            )
        self._count += 1
        return {
            "$type": "record",
            "name": f"record-{self._count}",
            "components": arrays,
            "dt": float(numbers(dt)),
            "unit": str(unit),
        }

    def _table(self, value: Any) -> str:
        """A table goes as a file, so that its headers are read exactly as those of the user's own files."""
        if is_text(value):
            return os.fsdecode(value)
        if not is_table(value):
            raise InputError(f"a table is a file, a DataFrame or a dict of columns, but got {type(value).__name__}")
        columns = {str(name): list(value[name]) for name in value}
        if len({len(column) for column in columns.values()}) > 1:
            raise InputError("the columns of the table differ in length")
        self._count += 1
        path = self._scratch() / f"table-{self._count}.csv"
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([list(columns), *zip(*columns.values())])
        return str(path)


def is_text(value: Any) -> bool:
    return isinstance(value, (str, os.PathLike))


def is_table(value: Any) -> bool:
    return isinstance(value, Mapping) or hasattr(value, "columns")


def numbers(value: Any) -> Array:
    try:
        return np.asarray(value, dtype=np.float64)
    except (TypeError, ValueError) as error:
        raise InputError(f"expected a name, a file, or arrays of numbers of one length: {error}") from None


def plain(value: Any) -> Any:
    """Returns a value as a job file could hold it."""
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if value is None or isinstance(value, (bool, int, float)):
        return value
    if is_text(value):
        return os.fsdecode(value)
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, Iterable):
        return [plain(item) for item in value]
    if callable(value):
        raise InputError("only a modal rule or a spectrum can be a function")
    return str(value)
