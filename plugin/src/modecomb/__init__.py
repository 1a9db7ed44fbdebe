"""Seismic response spectrum analysis of an OpenSeesPy model, or of a model's file.

    result = modecomb.run(ops, length_unit="m", spectrum="ec8:type=1,ground=B,ag=0.3")
    result["base/fx"]

Each function is a command of the command line, and each keyword one of its options, with ``_`` for ``-``.
"""

from __future__ import annotations

from modecomb._commands import assess, combine, floor_spectra, load, modes, record, rules, run, spectrum
from modecomb._errors import InputError, ModecombError, ModecombWarning
from modecomb._functions import Mode
from modecomb._model import Model
from modecomb._result import Result
from modecomb._table import Table

__all__ = [
    "InputError",
    "Mode",
    "ModecombError",
    "ModecombWarning",
    "Model",
    "Result",
    "Table",
    "assess",
    "combine",
    "floor_spectra",
    "load",
    "modes",
    "record",
    "rules",
    "run",
    "spectrum",
]
