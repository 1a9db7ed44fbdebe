"""Peaks of the 20-storey frame under 10 record pairs: modecomb's assess against OpenSees's linear transient analyses.

Ours is the whole command, from the script to a CSV of every response, with the eigen solution and the estimates.
A second row starts from modes that were saved earlier.
OpenSees factors once, takes the records' own steps, and keeps only envelopes of displacements and member forces.
It runs the two shortest pairs at once, one on each core, and its time is scaled by the steps of all ten.
"""

import csv
import math
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from record_peers import read
from record_spectra import SUITE, peer_environment, timed
from turns import median_of_turns

FRAME = Path(__file__).resolve().parents[2] / "examples" / "opensees" / "frame20.py"
PAIRS, MODES, TARGET, GRAVITY = 10, 50, 60, 9.80665
# Rayleigh damping of 5 % at 2.5 s and 0.25 s keeps OpenSees's matrix banded, as modal damping would not.
SLOW, FAST = 2 * math.pi / 2.5, 2 * math.pi / 0.25
ON_MASS, ON_STIFFNESS = 0.1 * SLOW * FAST / (SLOW + FAST), 0.1 / (SLOW + FAST)
# Newmark's method lengthens the higher modes' periods at these steps.
TOLERANCE = 0.03


def peer(folder: Path, files: list[Path]) -> None:
    """Saves the names and peaks of the responses, and the seconds that the steps took."""
    import runpy

    import openseespy.opensees as ops

    runpy.run_path(str(FRAME))
    records = [read(file) for file in files]
    for direction, (dt, samples) in enumerate(records, 1):
        ops.timeSeries("Path", direction, "-dt", dt, "-values", *samples, "-factor", GRAVITY)
        ops.pattern("UniformExcitation", direction, direction, "-accel", direction)
    nodes, members = sorted(ops.getNodeTags()), sorted(ops.getEleTags())
    ops.recorder("EnvelopeNode", "-file", str(folder / "nodes"), "-node", *nodes, "-dof", 1, 2, "disp")
    ops.recorder("EnvelopeElement", "-file", str(folder / "members"), "-ele", *members, "localForce")
    ops.rayleigh(ON_MASS, 0.0, ON_STIFFNESS, 0.0)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandSPD")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    start = time.perf_counter()
    if ops.analyze(steps(files), records[0][0]) != 0:
        sys.exit("the transient analysis failed")
    seconds = time.perf_counter() - start
    ops.wipe()
    names = [f"node/{node}/u{axis}" for node in nodes for axis in "xy"]
    names += [f"element/{member}/localForce/{k}" for member in members for k in range(1, 13)]
    peaks = np.concatenate([np.loadtxt(folder / name)[2] for name in ("nodes", "members")])
    np.savez(folder / "peer.npz", names=names, peaks=peaks, seconds=seconds)


def steps(files: list[Path]) -> int:
    return max(len(read(file)[1]) for file in files)


def difference(saved: Path, exact: dict[str, float]) -> float:
    """Returns the largest difference, as a share of the largest response of the same component."""
    theirs = np.load(saved)
    ours = np.array([exact[name] for name in theirs["names"]])
    components = np.array([name.rsplit("/", 1)[1] for name in theirs["names"]])
    gaps = np.abs(theirs["peaks"] - ours)
    return max(float(gaps[components == c].max() / ours[components == c].max()) for c in set(components))


def steps_per_second(pairs_by_folder: dict[Path, list[Path]]) -> float:
    """Runs OpenSees on the pairs at once, and returns their rates together."""
    processes = []
    for folder, pair in pairs_by_folder.items():
        folder.mkdir(exist_ok=True)
        arguments = [sys.executable, __file__, str(folder), *map(str, pair)]
        processes.append(subprocess.Popen(arguments, env=peer_environment(), stderr=subprocess.DEVNULL))
    if any([process.wait() for process in processes]):
        raise RuntimeError("OpenSees failed")
    return sum(steps(pair) / float(np.load(folder / "peer.npz")["seconds"]) for folder, pair in pairs_by_folder.items())


def run(modecomb: Path, scratch: Path) -> list[dict[str, Any]]:
    if not SUITE.exists():
        print(f"skipped assess_frame: the real records are not in {SUITE.parent}", file=sys.stderr)
        return []
    with SUITE.open(newline="") as table:
        pairs = [[SUITE.parent / row["file_h1"], SUITE.parent / row["file_h2"]] for row in csv.DictReader(table)][
            :PAIRS
        ]
    model = [f"--model={FRAME}", "--length-unit=m", f"--modes={MODES}", f"--python={sys.executable}"]
    assess = [str(modecomb), "assess", f"--damping=rayleigh:mass={ON_MASS},stiffness={ON_STIFFNESS}", "--format=csv"]
    assess += [f"--record={first},{second}" for first, second in pairs]
    timed([str(modecomb), "modes", *model, f"--save={scratch / 'frame.npz'}"], scratch / "modes.txt")
    tried = {scratch / f"peer-{i}": pair for i, pair in enumerate(sorted(pairs, key=steps)[:2])}
    total = sum(map(steps, pairs))
    from_script, from_saved, theirs = median_of_turns(
        3,
        lambda: timed(assess + model, scratch / "ours.csv"),
        lambda: timed([*assess, f"--model={scratch / 'frame.npz'}"], scratch / "again.csv"),
        lambda: total / steps_per_second(tried),
    )
    exact: dict[str, dict[str, float]] = {}
    with (scratch / "ours.csv").open(newline="") as table:
        for row in csv.DictReader(table):
            exact.setdefault(row["record"], {})[row["response"]] = float(row["exact"])
    gap = max(difference(folder / "peer.npz", exact[f"{a.name}+{b.name}"]) for folder, (a, b) in tried.items())
    if not gap <= TOLERANCE:
        raise RuntimeError(f"OpenSees's peaks differ from ours by {gap:.1%}")
    return [
        {
            "work": f"assess, 20 storeys, {len(next(iter(exact.values()))):,} responses, {PAIRS} pairs, {source}",
            "peer": f"OpenSees transient analyses on both cores, timed on 2 pairs and scaled to {total:,} steps",
            "ours_s": seconds,
            "peer_s": theirs,
            "target": TARGET,
            "difference": gap,
        }
        for source, seconds in (("from the script", from_script), ("from saved modes", from_saved))
    ]


if __name__ == "__main__":
    peer(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
