"""Runs the job files of examples/benchmarks, with each model read from its solver only once."""

from __future__ import annotations

import functools
from collections.abc import Callable, Sequence
from typing import Any

import modecomb

from inputs import BENCHMARKS

Computation = Callable[[], list[float]]


@functools.cache
def archive(job: str) -> modecomb.Model:
    return modecomb.load(job=BENCHMARKS / f"{job}.yaml")


def run(job: str, **changes: Any) -> modecomb.Result:
    """Runs a job with some of its options replaced."""
    return modecomb.run(archive(job), job=BENCHMARKS / f"{job}.yaml", **changes)


def peaks(job: str, responses: Sequence[str], column: str = "peak", **changes: Any) -> Computation:
    def compute() -> list[float]:
        result = run(job, **changes)
        return [result.get(response, column) for response in responses]

    return compute


def modes(job: str, column: str = "frequency") -> Computation:
    return lambda: list(archive(job).modes[column])
