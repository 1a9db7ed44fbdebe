"""Takes two large OpenSees scripts to a CSV of peaks: modecomb against the script and OpenSees's own eigen.

Both sides are whole processes, and their peak displacements must agree. The peer stops at the eigenvalues, while
ours goes on to every member force and combines them. The peer's time is that of its fastest solver.
"""

from __future__ import annotations

import csv
import json
import os
import subprocess
import sys
import time
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from turns import median_of_turns

MODELS = Path(__file__).resolve().parent / "models"
MODES, TOLERANCE, MOST_COST = 50, 1e-6, 1.5
DAMPING, G = 0.05, 9.80665


class Case(NamedTuple):
    work: str
    script: str
    size: dict[str, str]
    solvers: list[str]
    turns: int


# UmfPack factors anew in each iteration, and rigid floors ruin a band, so those are not tried.
CASES = [
    Case("a frame of 29,000 DOFs", "tower.py", {"STOREYS": "40", "BAYS": "10"}, ["BandSPD", "Mumps"], turns=1),
    Case("shell walls and rigid floors, 8,300 DOFs", "walls.py", {"STOREYS": "12"}, ["Mumps"], turns=3),
]


def peer(script: str, solver: str, output: str) -> None:
    """Saves when the eigenvalues were known, and then the CQC peak of ux at every node under 1 g along x and y."""
    import runpy

    import openseespy.opensees as ops

    runpy.run_path(script)
    ops.system(solver)
    values = ops.eigen(MODES)
    solved = time.time()

    import numpy as np

    nodes, omega = ops.getNodeTags(), np.sqrt(values)
    masses = np.array([ops.nodeMass(node) for node in nodes])
    shapes = np.array([[ops.nodeEigenvector(node, mode + 1) for node in nodes] for mode in range(MODES)])
    r = omega[:, None] / omega
    rho = 8 * DAMPING**2 * r**1.5 / ((1 + r) * ((1 - r) ** 2 + 4 * DAMPING**2 * r))
    squares = np.zeros(len(nodes))
    for axis in 0, 1:
        peaks = shapes[:, :, 0] * (shapes[:, :, axis] @ masses[:, axis] * G / omega**2)[:, None]
        squares += (peaks * (rho @ peaks)).sum(axis=0)
    names = [f"node/{node}/ux" for node in nodes]
    Path(output).write_text(json.dumps({"solved": solved, "peaks": dict(zip(names, np.sqrt(squares), strict=True))}))


def time_peer(case: Case, solver: str, saved: Path) -> float:
    start = time.time()
    command = [sys.executable, __file__, str(MODELS / case.script), solver, str(saved)]
    subprocess.run(command, check=True, capture_output=True, env=os.environ | case.size)
    return float(json.loads(saved.read_text())["solved"]) - start


def time_ours(case: Case, modecomb: Path, table: Path) -> float:
    command = [str(modecomb), "run", f"--model={MODELS / case.script}", "--length-unit=m", f"--modes={MODES}"]
    command += ["--spectrum=flat:sa=1", f"--damping={DAMPING}", f"--python={sys.executable}", "--format=csv"]
    start = time.perf_counter()
    with open(table, "wb") as file:
        subprocess.run(command, check=True, stdout=file, stderr=subprocess.PIPE, env=os.environ | case.size)
    return time.perf_counter() - start


def compare(case: Case, modecomb: Path, scratch: Path) -> dict[str, Any]:
    saved, table = scratch / "peer.json", scratch / "peaks.csv"
    peers = [partial(time_peer, case, solver, saved) for solver in case.solvers]
    ours, *others = median_of_turns(case.turns, partial(time_ours, case, modecomb, table), *peers)
    theirs = dict(zip(case.solvers, others, strict=True))
    expected = json.loads(saved.read_text())["peaks"]
    with open(table, newline="", encoding="utf-8-sig") as file:
        peaks = {row["response"]: float(row["peak"]) for row in csv.DictReader(file)}
    difference = max(abs(peaks[name] - peak) for name, peak in expected.items()) / max(expected.values())
    if not difference < TOLERANCE:
        raise AssertionError(f"the displacements of {case.script} differ by {difference:.1e} of the largest")
    best = min(theirs, key=lambda solver: theirs[solver])
    return {
        "work": f"{MODES} modes of {case.work}, script to CSV",
        "peer": f"the script and OpenSees's eigen, on {best}",
        "ours_s": ours,
        "peer_s": theirs[best],
        "target": 1 / MOST_COST,
        "difference": difference,
    }


def run(modecomb: Path, scratch: Path) -> list[dict[str, Any]]:
    return [compare(case, modecomb, scratch) for case in CASES]


if __name__ == "__main__":
    peer(*sys.argv[1:])
