"""One peer's spectra for a suite, as a whole process: record_peers.py PEER ORDINATE TOLERANCE PAIRS SUITE OUT [warm].

The peers find peaks at their samples only, and stop when the record does. To come within the tolerance, each gets
the record at a finer step by linear interpolation, only for the periods that need it, and some free vibration.
It prints the seconds that the pairs took, without starting up. With "warm", each worker first does a pair untimed.
"""

import csv
import importlib
import multiprocessing
import os
import re
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

PERIODS = np.geomspace(0.01, 10, 200)
DAMPING = 0.05
# For each tolerance, the steps in a period, and the most parts that a record's own step is cut into. Below
# that step an oscillator mostly follows the ground, so it needs fewer steps than its period suggests.
FINENESS = {0.01: (26, 12), 0.002: (80, 40)}
REST = 5.0
# A Fourier transform wraps round, so the longest period must die away first.
FOURIER_REST = 160.0


def read(file: Path) -> tuple[float, Array]:
    *header, values = file.read_text().split("\n", 4)
    step = re.search(r"DT=\s*([\d.]+)", header[3])
    assert step, file
    return float(step[1]), np.array(values.split(), dtype=float)


def grids(dt: float, samples: Array, rest: float, tolerance: float) -> list[tuple[float, Array, Array]]:
    """Returns the step, the record at that step and the periods that need it, from short periods to long."""
    steps_per_period, most_parts = FINENESS[tolerance]
    parts = np.minimum(most_parts, np.ceil(steps_per_period * dt / PERIODS)).astype(int)
    result = []
    for count in sorted(set(parts), reverse=True):
        padded = np.concatenate([samples, np.zeros(int((rest if count == parts[-1] else 1.0) / dt))])
        places = np.arange((len(padded) - 1) * count + 1) / count
        result.append((dt / count, np.interp(places, np.arange(len(padded)), padded), PERIODS[parts == count]))
    return result


def library(name: str) -> Any:
    return importlib.import_module(name)


def for_fourier(samples: Array) -> Array:
    """Pads to an even length that transforms quickly."""
    return np.pad(samples, (0, 2 * library("scipy.fft").next_fast_len(len(samples) // 2 + 1, True) - len(samples)))


def histories(peer: str, dt: float, samples: Array, periods: Array) -> Any:
    if peer == "eqsig":
        return library("eqsig.sdof").nigam_and_jennings_response(samples, dt, periods, DAMPING)[0]
    return (library("gmspy").lida(dt, samples, 2 * np.pi / period, DAMPING)[0] for period in periods)


def psa(peer: str, tolerance: float, record: tuple[float, Array]) -> Array:
    if peer == "pyrotd":
        return np.concatenate(
            [
                library("pyrotd").calc_spec_accels(dt, for_fourier(a), 1 / periods, DAMPING, 1).spec_accel
                for dt, a, periods in grids(*record, FOURIER_REST, tolerance)
            ]
        )
    peaks = [np.abs(u).max() for grid in grids(*record, REST, tolerance) for u in histories(peer, *grid)]
    return np.asarray(peaks * (2 * np.pi / PERIODS) ** 2, dtype=np.float64)


def rotd50(peer: str, tolerance: float, pair: list[tuple[float, Array]]) -> Array:
    """Only pyrotd rotates. The others lend it their oscillators, which is faster than any of them alone."""
    pyrotd = library("pyrotd")
    length = max(len(samples) for _, samples in pair)
    rest = FOURIER_REST if peer == "pyrotd" else REST
    first, second = (grids(dt, np.pad(samples, (0, length - len(samples))), rest, tolerance) for dt, samples in pair)
    values: list[float] = []
    for (dt, a, periods), (_, b, _) in zip(first, second, strict=True):
        if peer == "pyrotd":
            a, b = for_fourier(a), for_fourier(b)
            values += list(pyrotd.calc_rotated_spec_accels(dt, a, b, 1 / periods, DAMPING, [50], None, 1).spec_accel)
            continue
        for period, x, y in zip(periods, histories(peer, dt, a, periods), histories(peer, dt, b, periods), strict=True):
            median = pyrotd.calc_rotated_percentiles([x, y], None, [50]).spec_accel[0]
            values.append(median * (2 * np.pi / period) ** 2)
    return np.array(values)


def of_pair(peer: str, ordinate: str, tolerance: float, files: list[Path]) -> Array:
    pair = [read(file) for file in files]
    return np.array(
        [rotd50(peer, tolerance, pair)] if ordinate == "rotd50" else [psa(peer, tolerance, record) for record in pair]
    )


def main(peer: str, ordinate: str, tolerance: str, limit: str, suite: str, out: str, warm: str = "") -> None:
    with open(suite, newline="") as table:
        pairs = [[Path(suite).parent / row[key] for key in ("file_h1", "file_h2")] for row in csv.DictReader(table)]
    if peer == "pyrotd" or ordinate == "rotd50":
        library("pyrotd").processes = 1
    if peer != "pyrotd":
        # Import and compile once, before the workers fork.
        list(histories(peer, 0.01, np.zeros(8), np.ones(1)))
    work: Callable[[list[Path]], Array] = partial(of_pair, peer, ordinate, float(tolerance))
    workers = os.cpu_count() or 1
    with multiprocessing.get_context("fork").Pool(workers) as pool:
        if warm:
            pool.map(work, pairs[:1] * workers, chunksize=1)
        start = time.perf_counter()
        spectra = pool.map(work, pairs[: int(limit)], chunksize=1)
        print(time.perf_counter() - start)
    np.save(out, np.array(spectra))


if __name__ == "__main__":
    main(*sys.argv[1:])
