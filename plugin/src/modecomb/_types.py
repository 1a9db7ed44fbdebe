"""What the keywords take."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from types import ModuleType
from typing import Any, Union

from numpy.typing import ArrayLike

from modecomb._functions import Mode

File = Union[str, os.PathLike[str]]
ModelLike = Union[File, ModuleType]
"""A model's file, a model from ``load``, or the OpenSeesPy module for the model in memory."""
SpectrumLike = Union[File, Mapping[str, Any], ArrayLike, Callable[[float], float], Callable[[float, float], float]]
"""A name with parameters, a file, ``(periods, accelerations)``, or a function of the period, all in s and g."""
RuleLike = Union[str, Mapping[str, Any], Callable[[Mode, Mode], float]]
"""A name with parameters, or a function that gives the correlation of two modes."""
RecordLike = Union[File, ArrayLike, tuple[Union[File, ArrayLike], ...]]
"""A file or an array of samples, or a tuple with one for each component."""
Items = Union[Sequence[Any], ArrayLike]
