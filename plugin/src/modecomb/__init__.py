"""Seismic response spectrum analysis of the OpenSeesPy model that a script has built.

    result = modecomb.run(ops, length_unit="m", spectrum="ec8:type=1,ground=B,ag=0.3")
    result["base/fx"]

Each function is a command of the command line, and each keyword one of its options, with ``_`` for ``-``.
A model is the OpenSeesPy module, for the model in memory, or the path of a model file.
"""

from __future__ import annotations

from typing import Any

from modecomb._command import execute as _execute
from modecomb._errors import InputError, ModecombError, ModecombWarning
from modecomb._result import Result, Table

__all__ = [
    "InputError",
    "ModecombError",
    "ModecombWarning",
    "Result",
    "Table",
    "assess",
    "combine",
    "modes",
    "record",
    "rules",
    "run",
    "spectrum",
]


def run(model: Any = None, **options: Any) -> Result:
    """Applies a spectrum to a model, and combines its modes and directions.

    A spectrum is a name such as ``"asce7:sds=1,sd1=0.6,tl=8"``, a file, or ``(periods, accelerations)`` in s and g.
    """
    return _execute("run", model, [], options)


def modes(model: Any = None, **options: Any) -> Result:
    """Returns periods and mass participation. ``save="model.npz"`` keeps the modal model for later runs."""
    return _execute("modes", model, [], options)


def assess(model: Any = None, **options: Any) -> Result:
    """Sets rules beside the exact time history under ``record=`` or ``suite=``."""
    return _execute("assess", model, [], options)


def combine(table: Any = None, **options: Any) -> Result:
    """Combines the modal peaks in a table: a file, a DataFrame, or a mapping of column names to arrays."""
    return _execute("combine", None, [table], options)


def spectrum(*spectra: Any, **options: Any) -> Result:
    """Returns the ordinates of a spectrum, a record or a pair of records at ``periods=``."""
    return _execute("spectrum", None, spectra, options)


def record(*records: Any, **options: Any) -> Result:
    """Describes a record or a pair. An array of samples needs ``dt=`` and ``record_unit=``."""
    return _execute("record", None, records, options)


def rules(rule_id: str | None = None, **options: Any) -> Result:
    """Lists the rules, or the parameters of one."""
    return _execute("rules", None, [rule_id], options)
