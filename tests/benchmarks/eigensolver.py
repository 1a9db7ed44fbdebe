"""Finds the modes of spring lattices with shuffled DOFs: the built-in solver against SciPy.

Both sides are whole processes. Each reads the same Matrix Market files, finds the shapes, and prints every mode's
period and share of the mass. SciPy's times are those of the fastest of its settings below.
"""

from __future__ import annotations

import csv
import io
import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import scipy.io
import scipy.linalg
import scipy.sparse
import scipy.sparse.linalg

REPEATS = 3
TOLERANCE = 1e-8
MOST_BYTES = 1 << 30


class Case(NamedTuple):
    work: str
    counts: tuple[int, ...]
    modes: int | None
    target: float


CASES = [
    Case("50 modes of a 2D grid of 100,000 DOFs", (400, 250), 50, 1),
    Case("50 modes of a 3D lattice of 30,000 DOFs", (30, 40, 25), 50, 1),
    Case("All modes of 2,000 DOFs", (50, 40), None, 1 / 3),
]

# For eigsh, the number of Lanczos vectors; for eigh, LAPACK's driver.
SPARSE_SETTINGS = ["80", "101", "130"]
DENSE_SETTINGS = ["evd", "evr"]


class Run(NamedTuple):
    seconds: float
    peak_bytes: int
    periods: np.ndarray
    shares: np.ndarray


def write_model(folder: Path, counts: tuple[int, ...]) -> Path:
    """Writes unequal masses on equal springs, in a box that is held on every face."""
    stiffness = scipy.sparse.csr_array((1, 1))
    for count in counts:
        chain = scipy.sparse.diags_array([-1e6, 2e6, -1e6], offsets=[-1, 0, 1], shape=(count, count))
        stiffness = scipy.sparse.kronsum(stiffness, chain, format="csr")
    size = stiffness.shape[0]
    random = np.random.default_rng(1)
    order = random.permutation(size)
    scipy.io.mmwrite(folder / "stiffness.mtx", stiffness[order][:, order], symmetry="symmetric")
    scipy.io.mmwrite(folder / "mass.mtx", random.uniform(1, 2, (size, 1)))
    model = {"type": "matrices", "length-unit": "m", "stiffness": "stiffness.mtx", "mass": "mass.mtx"}
    (folder / "model.json").write_text(json.dumps(model | {"influence": {"x": 1}}))
    return folder / "model.json"


def peer(folder: Path, modes: int, setting: str) -> None:
    """Scales the lumped mass away, since SciPy solves the ordinary problem faster than the general one."""
    root = np.sqrt(scipy.io.mmread(folder / "mass.mtx").ravel())
    scale = scipy.sparse.diags_array(1 / root)
    matrix = (scale @ scipy.io.mmread(folder / "stiffness.mtx") @ scale).tocsc()
    if modes == 0:
        values, vectors = scipy.linalg.eigh(matrix.toarray(), driver=setting, overwrite_a=True, check_finite=False)
    else:
        factor = scipy.sparse.linalg.splu(
            matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
        )
        inverse = scipy.sparse.linalg.LinearOperator(matrix.shape, factor.solve, dtype=float)
        values, vectors = scipy.sparse.linalg.eigsh(matrix, modes, sigma=0, OPinv=inverse, ncv=int(setting), tol=1e-10)
    shares = (root @ vectors) ** 2 / (root @ root)
    print("period,mass-x")
    for mode in np.argsort(values):
        print(f"{2 * np.pi / np.sqrt(values[mode])},{shares[mode]}")


def measure(command: list[str]) -> Run:
    # These two would hold OpenBLAS to a slower kernel than the one that it chooses.
    env = {name: value for name, value in os.environ.items() if name not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True, env=env) as process:
        assert process.stdout is not None
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    if status != 0:
        raise RuntimeError(f"this failed: {' '.join(command)}")
    rows = list(csv.DictReader(io.StringIO(output)))
    periods, shares = (np.array([float(row[key]) for row in rows]) for key in ("period", "mass-x"))
    return Run(seconds, usage.ru_maxrss * 1024, periods, shares)


def compare(modecomb: Path, folder: Path, case: Case) -> dict[str, Any]:
    command = [str(modecomb), "modes", f"--model={write_model(folder, case.counts)}", "--format=csv"]
    command += [f"--modes={case.modes}"] if case.modes else []
    peer_command = [sys.executable, __file__, str(folder), str(case.modes or 0)]
    trials = {each: measure([*peer_command, each]) for each in (SPARSE_SETTINGS if case.modes else DENSE_SETTINGS)}
    best = min(trials, key=lambda setting: trials[setting].seconds)
    ours, theirs = zip(*[(measure(command), measure([*peer_command, best])) for _ in range(REPEATS)], strict=True)
    difference = max(
        np.abs(ours[0].periods / theirs[0].periods - 1).max(), np.abs(ours[0].shares - theirs[0].shares).max()
    )
    if not difference < TOLERANCE:
        raise AssertionError(f"{case.work}: the periods or shares of the mass differ by {difference:.1e}")
    peak = max(each.peak_bytes for each in ours)
    if peak > MOST_BYTES:
        raise AssertionError(f"{case.work}: modecomb took {peak >> 20} MB")
    return {
        "work": f"{case.work}, in {peak >> 20} MB",
        "peer": f"SciPy's eigsh, shift-invert, ncv={best}" if case.modes else f"SciPy's eigh, driver {best}",
        "ours_s": min(each.seconds for each in ours),
        "peer_s": min(each.seconds for each in (*theirs, trials[best])),
        "target": case.target,
        "difference": float(difference),
    }


def run(modecomb: Path, scratch: Path) -> list[dict[str, Any]]:
    """Returns the best of a few runs of each side. The target is the least speed, as a multiple of the peer's."""
    return [compare(modecomb, scratch, case) for case in CASES]


if __name__ == "__main__":
    peer(Path(sys.argv[1]), int(sys.argv[2]), sys.argv[3])
