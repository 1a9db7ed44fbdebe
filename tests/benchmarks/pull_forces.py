"""Pulls 50 modes of member forces from the 20-storey frame: modecomb against a Python loop in OpenSeesPy.

Each time runs from solved modes to forces in memory, and leaves out building the model and the eigen solution.
The peer's is modalProperties and then, for each mode, responseSpectrumAnalysis and eleResponse on every member.
Ours is the time that modecomb reports for the modes' responses: for each mode a static solution, the member
forces, the displacements, the reactions and the checks. It leaves out reading the mass matrix and the shapes,
factoring the stiffness, and starting Java.
"""

from __future__ import annotations

import re
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np

FRAME = Path(__file__).resolve().parents[2] / "examples" / "opensees" / "frame20.py"
MODES, REPEATS, TOLERANCE = 50, 3, 1e-6
MOST_COST = 2.5


def peer(output: Path) -> None:
    """Saves the modal forces under a unit acceleration along x, and the time that they took."""
    import runpy

    import openseespy.opensees as ops

    runpy.run_path(str(FRAME))
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("BandSPD")
    ops.test("NormDispIncr", 1e-12, 10)
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 0.0)
    ops.analysis("Static")
    ops.eigen(MODES)
    ops.timeSeries("Constant", 1)
    members = sorted(ops.getEleTags())
    start = time.perf_counter()
    ops.modalProperties()
    forces = []
    for mode in range(1, MODES + 1):
        ops.responseSpectrumAnalysis(1, 1, "-mode", mode)
        forces.append([ops.eleResponse(member, "localForce") for member in members])
    seconds = time.perf_counter() - start
    np.savez(output, forces=np.reshape(forces, (MODES, -1)), seconds=seconds)


def time_peer(saved: Path) -> float:
    subprocess.run([sys.executable, __file__, str(saved)], check=True, capture_output=True)
    return float(np.load(saved)["seconds"])


def time_ours(modecomb: Path, saved: Path) -> float:
    command = [str(modecomb), "modes", f"--model={FRAME}", "--length-unit=m", f"--modes={MODES}"]
    command += [f"--python={sys.executable}", f"--save={saved}", "--source-option=timing=true"]
    done = subprocess.run(command, check=True, capture_output=True, text=True)
    reported = re.search(r"([\d.]+) s for the modes' responses", done.stderr)
    if reported is None:
        raise RuntimeError(f"modecomb reported no time: {done.stderr}")
    return float(reported.group(1))


def run(modecomb: Path, scratch: Path) -> list[dict[str, Any]]:
    """Returns the best of a few runs of each side. The target is the least speed, as a multiple of the peer's."""
    ours_file, peer_file = scratch / "frame20.npz", scratch / "frame20-peer.npz"
    times = [(time_ours(modecomb, ours_file), time_peer(peer_file)) for _ in range(REPEATS)]
    model = np.load(ours_file)
    members = np.char.find(model["names"].astype(str), "/localForce/") > 0
    ours = model["responses"][:, members] * (model["participation"][:, 0] / model["omega"] ** 2)[:, None]
    theirs = np.load(peer_file)["forces"]
    difference = float(np.abs(ours - theirs).max() / np.abs(theirs).max())
    if not difference < TOLERANCE:
        raise AssertionError(f"the member forces differ by {difference:.1e} of the largest")
    return [
        {
            "work": "50 modes of member forces from the 20-storey frame",
            "peer": "a Python loop over responseSpectrumAnalysis and eleResponse",
            "ours_s": min(pull for pull, _ in times),
            "peer_s": min(loop for _, loop in times),
            "target": 1 / MOST_COST,
            "difference": difference,
        }
    ]


if __name__ == "__main__":
    peer(Path(sys.argv[1]))
