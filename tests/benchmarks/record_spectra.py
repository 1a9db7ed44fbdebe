"""Spectra at 200 periods, and RotD50, for a suite of 29 pairs: modecomb against eqsig, gmspy and pyrotd.

All are whole processes on every core. Ours is exact, and a peer comes closer the finer its step, so there is a row
for each of two accuracies. A trial on a few pairs finds the peers that are close enough to run the whole suite.
One more row leaves out starting up on both sides: ours is a later call from Python, and the peer is warm too.
"""

import csv
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from python_calls import in_fresh_python

SUITE = Path(__file__).resolve().parents[3] / "shared" / "data" / "suite" / "suite.csv"
PEER = Path(__file__).with_name("record_peers.py")
WORK = {"psa": ("Spectra at 200 periods, 29 pairs", 3), "rotd50": ("RotD50 at 200 periods, 29 pairs", 10)}
TOLERANCES = (0.01, 0.002)
TRIAL_PAIRS, PERIODS, REPEATS = 2, 200, 3


def timed(command: list[str], output: Path, environment: dict[str, str] | None = None) -> float:
    start = time.perf_counter()
    with output.open("w") as out:
        done = subprocess.run(command, stdout=out, stderr=subprocess.PIPE, text=True, env=environment, check=False)
    if done.returncode:
        raise RuntimeError(f"{command} failed: {done.stderr}")
    return time.perf_counter() - start


def peer_environment() -> dict[str, str]:
    """Each of a peer's processes has a core of its own, so more BLAS threads would only contend."""
    kept = {key: value for key, value in os.environ.items() if key not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
    return kept | {"OPENBLAS_NUM_THREADS": "1"}


def ours(modecomb: Path, ordinate: str, scratch: Path) -> tuple[float, NDArray[np.float64]]:
    output = scratch / "ours.csv"
    command = [str(modecomb), "spectrum", f"--suite={SUITE}", f"--periods=0.01..10:{PERIODS}"]
    seconds = min(timed([*command, f"--ordinates={ordinate}", "--format=csv"], output) for _ in range(REPEATS))
    with output.open(newline="") as table:
        rows = [[float(row[key]) for key in row if key.startswith(ordinate)] for row in csv.DictReader(table)]
    return seconds, np.reshape(rows, (-1, PERIODS, len(rows[0]))).transpose(0, 2, 1)


def theirs(
    peer: str, ordinate: str, tolerance: float, pairs: int, scratch: Path, warm: bool = False
) -> tuple[float, NDArray[np.float64]]:
    saved, log = scratch / "peer.npy", scratch / "peer.log"
    command = [sys.executable, str(PEER), peer, ordinate, str(tolerance), str(pairs), str(SUITE), str(saved)]
    whole = timed([*command, "warm"] if warm else command, log, peer_environment())
    return float(log.read_text().split()[-1]) if warm else whole, np.load(saved)


def contenders(pairs: int, scratch: Path) -> list[str]:
    """Returns the peers that would finish within three times the best, going by a trial on a few pairs."""
    expected = {}
    for peer in ("gmspy", "eqsig", "pyrotd"):
        start_up, trial = (theirs(peer, "psa", TOLERANCES[0], count, scratch)[0] for count in (0, TRIAL_PAIRS))
        expected[peer] = start_up + max(0.0, trial - start_up) * pairs / TRIAL_PAIRS
    return [peer for peer, seconds in expected.items() if seconds <= 3 * min(expected.values()) or peer == "gmspy"]


def fastest(
    peers: list[str], ordinate: str, tolerance: float, exact: NDArray[np.float64], scratch: Path, warm: bool = False
) -> tuple[float, float, str]:
    """Returns the time, the largest difference from ours and the name of the fastest peer. All must agree with us."""
    results = []
    for peer in peers:
        seconds, values = theirs(peer, ordinate, tolerance, len(exact), scratch, warm)
        difference = float(np.abs(values / exact - 1).max())
        print(f"{peer}, {ordinate} to {tolerance:g}: {seconds:.1f} s, off by {difference:.1e}", file=sys.stderr)
        if not difference <= tolerance:
            raise RuntimeError(f"{peer} differs from our {ordinate} by {difference:.2%}, past {tolerance:.1%}")
        results.append((seconds, difference, peer))
    return min(results)


def peer_name(peer: str, ordinate: str, tolerance: float) -> str:
    rotation = " with pyrotd's rotation" if ordinate == "rotd50" and peer != "pyrotd" else ""
    return f"{peer}{rotation}, stepped finely enough for {100 * tolerance:g} %"


def later_call(peers: list[str], scratch: Path) -> dict[str, Any]:
    call = in_fresh_python("rotd50", SUITE, scratch)
    exact = call["values"].reshape(-1, 1, PERIODS)
    seconds, difference, peer = fastest(peers, "rotd50", TOLERANCES[0], exact, scratch, warm=True)
    return {
        "work": f"{WORK['rotd50'][0]}, as a later call from Python",
        "peer": f"{peer_name(peer, 'rotd50', TOLERANCES[0])}, also warm",
        "ours_s": float(call["later"]),
        "peer_s": seconds,
        "target": 10,
        "difference": difference,
    }


def run(modecomb: Path, scratch: Path) -> list[dict[str, Any]]:
    if not SUITE.exists():
        print(f"skipped record_spectra: the real records are not in {SUITE.parent}", file=sys.stderr)
        return []
    exact = {ordinate: ours(modecomb, ordinate, scratch) for ordinate in WORK}
    close = contenders(len(exact["psa"][1]), scratch)
    rows = []
    for ordinate, (work, target) in WORK.items():
        for tolerance in TOLERANCES:
            # The finer step is slow, so only one peer takes it.
            peers = close if tolerance == TOLERANCES[0] else ["gmspy"]
            seconds, difference, peer = fastest(peers, ordinate, tolerance, exact[ordinate][1], scratch)
            rows.append(
                {
                    "work": work,
                    "peer": peer_name(peer, ordinate, tolerance),
                    "ours_s": exact[ordinate][0],
                    "peer_s": seconds,
                    "target": target,
                    "difference": difference,
                }
            )
    return [*rows, later_call(close, scratch)]
