"""Floor spectra of a 20-storey building under 29 record pairs: modecomb against a vectorised SciPy script.

Both are whole processes on every core, and start from the same saved modes. The script filters each mode, sums the
floors' histories with one matrix product, and filters all 20 floors at once for each frequency. It looks only at the
samples, so it cuts the records' steps just finely enough, frequency by frequency, to be within 1 %.
"""

import csv
import json
import multiprocessing
import sys
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from record_peers import Array, read
from record_spectra import SUITE, peer_environment, timed
from turns import median_of_turns

FLOORS, DAMPING, TARGET, TOLERANCE = 20, 0.05, 10, 0.01
FREQUENCIES = np.geomspace(0.1, 50, 200)
STEPS_PER_CYCLE, REST = 20, 5.0


def oscillator(omega: float, dt: float, velocity_weight: float) -> tuple[Array, Array]:
    """Returns the filter for ω²u + weight·ωu̇, which is exact for an input that is straight between samples."""
    from scipy.linalg import expm

    step = expm(np.array([[0, dt, 0, 0], [-(omega**2) * dt, -2 * DAMPING * omega * dt, dt, 0], [0, 0, 0, 1], [0] * 4]))
    a, end = step[:2, :2], step[:2, 3]
    start, output = step[:2, 2] - end, np.array([omega**2, velocity_weight * omega])
    adjugate = a - np.trace(a) * np.eye(2)
    numerator = [output @ end, output @ (start + adjugate @ end), output @ adjugate @ start]
    return np.array(numerator), np.array([1, -np.trace(a), np.linalg.det(a)])


def one_pair(omega: Array, gamma: Array, shapes: Array, files: list[Path]) -> Array:
    from scipy.signal import lfilter

    (dt, first), (_, second) = map(read, files)
    ground = np.zeros((2, max(len(first), len(second)) + round(REST / dt)))
    ground[0, : len(first)], ground[1, : len(second)] = first, second
    parts = np.ceil(STEPS_PER_CYCLE * FREQUENCIES * dt).astype(int)
    peaks = np.empty((FLOORS, len(FREQUENCIES)))
    for count in np.unique(parts):
        steps = np.arange(ground.shape[1])
        fine = np.array([np.interp(np.arange(steps[-1] * count + 1) / count, steps, row) for row in ground])
        forces = zip(omega, gamma @ fine, strict=True)
        floors = shapes @ np.array([lfilter(*oscillator(w, dt / count, 2 * DAMPING), force) for w, force in forces])
        for f in np.flatnonzero(parts == count):
            history = lfilter(*oscillator(2 * np.pi * FREQUENCIES[f], dt / count, 0), floors)
            peaks[:, f] = np.maximum(history.max(axis=1), -history.min(axis=1))
    return peaks


def peer(archive: Path, output: Path) -> None:
    model = np.load(archive)
    names = list(model["names"])
    columns = [names.index(f"floor/{floor}/ax") for floor in range(1, FLOORS + 1)]
    omega = model["omega"]
    work = partial(one_pair, omega, model["participation"][:, :2], model["responses"][:, columns].T / omega**2)
    with SUITE.open(newline="") as table:
        pairs = [[SUITE.parent / row["file_h1"], SUITE.parent / row["file_h2"]] for row in csv.DictReader(table)]
    with multiprocessing.Pool() as pool:
        np.save(output, np.mean(pool.map(work, pairs, chunksize=1), axis=0))


def run(modecomb: Path, scratch: Path) -> list[dict[str, Any]]:
    if not SUITE.exists():
        print(f"skipped floor_spectra: the real records are not in {SUITE.parent}", file=sys.stderr)
        return []
    storey = {
        "height": 3.5,
        "mass": 400,
        "inertia": 32000,
        "kx": 9e5,
        "ky": 9.6e5,
        "ktheta": 8e7,
        "ex": 1.2,
        "ey": -0.8,
    }
    building, archive = scratch / "building.json", scratch / "building.npz"
    building.write_text(json.dumps({"type": "storeys", "length-unit": "m", "storeys": [storey] * FLOORS}))
    timed([str(modecomb), "modes", f"--model={building}", f"--save={archive}"], scratch / "modes.txt")
    command = [str(modecomb), "floor-spectra", f"--model={archive}", f"--suite={SUITE}", "--select=floor/*/ax"]
    command += ["--frequencies=" + ",".join(map(str, FREQUENCIES)), "--format=csv"]
    script = [sys.executable, __file__, str(archive), str(scratch / "peer.npy")]
    ours, theirs = median_of_turns(
        3,
        lambda: timed(command, scratch / "ours.csv"),
        lambda: timed(script, scratch / "peer.txt", peer_environment()),
    )
    with (scratch / "ours.csv").open(newline="") as table:
        ordinates = np.array([float(row["psa"]) for row in csv.DictReader(table)]).reshape(FLOORS, -1)
    gap = float(np.abs(np.load(scratch / "peer.npy") / ordinates - 1).max())
    if not gap <= TOLERANCE:
        raise RuntimeError(f"the script's floor spectra differ from ours by {gap:.1%}")
    return [
        {
            "work": f"Floor spectra, 29 pairs, {FLOORS} floors, {len(FREQUENCIES)} frequencies",
            "peer": "SciPy's lfilter on both cores, at 1 %",
            "ours_s": ours,
            "peer_s": theirs,
            "target": TARGET,
            "difference": gap,
        }
    ]


if __name__ == "__main__":
    peer(Path(sys.argv[1]), Path(sys.argv[2]))
