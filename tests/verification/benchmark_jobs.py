"""Runs the job files of examples/benchmarks, with each model read from its solver only once."""

from __future__ import annotations

import functools
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import modecomb

from inputs import BENCHMARKS

Computation = Callable[[], list[float]]
# Jobs that share a model, and so the archive of the one that asks more of it.
READ_BY = {"sdll112": "sdll112_supports"}


@functools.cache
def archive(job: str) -> modecomb.Model:
    return archive(READ_BY[job]) if job in READ_BY else modecomb.load(job=BENCHMARKS / f"{job}.yaml")


def run(job: str, **changes: Any) -> modecomb.Result:
    """Runs a job with some of its options replaced."""
    return modecomb.run(archive(job), job=BENCHMARKS / f"{job}.yaml", **changes)


def peaks(job: str, responses: Sequence[str], column: str = "peak", **changes: Any) -> Computation:
    def compute() -> list[float]:
        result = run(job, **changes)
        return [result.get(response, column) for response in responses]

    return compute


def in_phase(spectra: str, displacements: Mapping[int, float]) -> dict[str, Any]:
    """Returns the two supports of a chain's job as one group. Each node has its own column of the spectra."""
    return {
        name: {
            "nodes": [node],
            "spectrum": f"{BENCHMARKS / spectra}:column=node {node},interpolation=log",
            "displacement": {"x": displacement},
            "group": "both",
        }
        for name, (node, displacement) in zip(("left", "right"), displacements.items())
    }


def modes(job: str, column: str = "frequency") -> Computation:
    return lambda: list(archive(job).modes[column])
