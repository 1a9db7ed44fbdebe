"""Rules and spectra that the user wrote as Python functions."""

from __future__ import annotations

import inspect
import math
import re
from collections.abc import Callable, Collection
from typing import Any, NamedTuple

import numpy as np

from modecomb._errors import InputError
from modecomb._table import Array

ROUND_OFF = 1e-9


class Mode(NamedTuple):
    """One mode, as a correlation function receives it."""

    omega: float
    """The circular frequency, in rad/s."""
    damping: float
    """The ratio of critical damping."""

    @property
    def period(self) -> float:
        """The period, in s."""
        return 2 * math.pi / self.omega

    @property
    def frequency(self) -> float:
        """The frequency, in Hz."""
        return self.omega / (2 * math.pi)


class Functions:
    """Numbers the functions of one call, so that the JVM can ask for their values."""

    def __init__(self) -> None:
        self._evaluators: list[Callable[[Array, Array], Array]] = []
        self._names: set[str] = set()

    def rule(self, correlation: Callable[..., Any], taken: Collection[str]) -> dict[str, Any]:
        if _required(correlation) not in (2, None):
            raise InputError(
                f"{_origin(correlation)} must take two modes, as in rho(i, j)."
                " Each has omega, damping, period and frequency"
            )
        stem = re.sub(r"[^a-z0-9_]", "", getattr(correlation, "__name__", "").lower()).strip("_") or "function"
        name, count = stem, 1
        while name in taken or name in self._names:
            count += 1
            name = f"{stem}-{count}"
        self._names.add(name)
        self._evaluators.append(lambda omega, damping: _matrix(correlation, omega, damping))
        return {"$type": "rule", "function": len(self._evaluators) - 1, "name": name, "origin": _origin(correlation)}

    def spectrum(self, function: Callable[..., Any]) -> dict[str, Any]:
        damped = _takes_damping(function)
        self._evaluators.append(lambda periods, damping: _ordinates(function, periods, damping if damped else None))
        return {
            "$type": "spectrum",
            "function": len(self._evaluators) - 1,
            "origin": _origin(function),
            "damped": damped,
        }

    def evaluate(self, function: int, first: Array, second: Array) -> Array:
        return self._evaluators[function](first, second)


def _matrix(correlation: Callable[..., Any], omega: Array, damping: Array) -> Array:
    modes = list(map(Mode, omega.tolist(), damping.tolist()))
    rho = np.array([[1 if i is j else correlation(i, j) for j in modes] for i in modes], dtype=np.float64)
    for i, j in np.argwhere(~(np.abs(rho) <= 1 + ROUND_OFF))[:1]:
        raise InputError(
            f"{_origin(correlation)} gives {rho[i, j]} for modes {i + 1} and {j + 1}, but a correlation is from -1 to 1"
        )
    for i, j in np.argwhere(np.abs(rho - rho.T) > ROUND_OFF)[:1]:
        raise InputError(
            f"{_origin(correlation)} gives {rho[i, j]} for modes {i + 1} and {j + 1}, but {rho[j, i]} for {j + 1} and"
            f" {i + 1}. A correlation is the same either way round"
        )
    return rho


def _ordinates(function: Callable[..., Any], periods: Array, damping: Array | None) -> Array:
    arguments = [periods.tolist()] if damping is None else [periods.tolist(), damping.tolist()]
    ordinates = np.array(list(map(function, *arguments)), dtype=np.float64).reshape(len(periods))
    for (i,) in np.argwhere(~((ordinates >= 0) & np.isfinite(ordinates)))[:1]:
        raise InputError(f"{_origin(function)} gives {ordinates[i]} at {periods[i]:g} s, which is no acceleration")
    return ordinates


def _positional(function: Callable[..., Any]) -> list[inspect.Parameter] | None:
    """Returns the parameters that can be given by position, or None where that cannot be told."""
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except (TypeError, ValueError):
        return None
    if any(parameter.kind is parameter.VAR_POSITIONAL for parameter in parameters):
        return None
    return [p for p in parameters if p.kind in (p.POSITIONAL_ONLY, p.POSITIONAL_OR_KEYWORD)]


def _required(function: Callable[..., Any]) -> int | None:
    parameters = _positional(function)
    return None if parameters is None else sum(parameter.default is parameter.empty for parameter in parameters)


def _takes_damping(function: Callable[..., Any]) -> bool:
    """A second parameter with a default is the damping only if it is named so: it could be anything."""
    if _required(function) not in (1, 2, None):
        raise InputError(f"{_origin(function)} must take a period, or a period and a damping ratio")
    second = (_positional(function) or [])[1:2]
    return any(p.default is p.empty or p.name in ("damping", "zeta", "xi") for p in second)


def _origin(function: Callable[..., Any]) -> str:
    return f"the Python function {getattr(function, '__name__', type(function).__name__)}"
