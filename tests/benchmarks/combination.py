"""Modal combination at scale, against NumPy on OpenBLAS and against our own other paths."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path
from typing import Any

import numpy as np
import numpy_cqc
from numpy_cqc import Array
from turns import median_of_turns

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
THREE_DIRECTIONS = ["--spectrum", "flat:sa=1", "--spectrum-z", "flat:sa=1", "--format", "csv"]
Row = dict[str, Any]


def make_archive(path: Path, responses: int, modes: int, static: bool = False) -> Path:
    """Writes seeded random modes from 0.5 to 50 Hz, evenly spread in the logarithm."""
    random = np.random.default_rng(modes)
    # Modes within 1e-6 of each other would count as repeated and be turned, which the peers do not do.
    apart = 1 + 2e-6 * np.arange(modes)
    arrays: dict[str, Any] = {
        "omega": np.sort(np.pi * 100 ** random.random(modes)) * apart,
        "participation": random.standard_normal((modes, 3)),
        "responses": random.standard_normal((modes, responses)),
    }
    if static:
        arrays["static"] = (arrays["participation"].T / arrays["omega"] ** 2) @ arrays["responses"]
    np.savez(path, version=1, gravity=9.80665, **arrays)
    # Writing it back to disk must not compete with the first timing.
    os.sync()
    return path


def best_time(command: list[Any], output: Path, environment: dict[str, str] | None = None, repeats: int = 3) -> float:
    times = []
    for _ in range(repeats):
        with output.open("wb") as out:
            start = time.perf_counter()
            subprocess.run(command, stdout=out, stderr=subprocess.DEVNULL, env=environment, check=True)
            times.append(time.perf_counter() - start)
    return min(times)


def peer(task: str, archive: Path, output: Path) -> float:
    environment = {k: v for k, v in os.environ.items() if k not in ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")}
    return best_time([sys.executable, HERE / "numpy_cqc.py", task, archive], output, environment, repeats=1)


def jmh(
    archive: Path, spatial: str = "srss", dense: bool = False, runs: int = 3, **parameters: object
) -> tuple[float, Array]:
    """Returns the best of a few warm runs, and the peaks. The parameters are those of AnalysisBenchmark."""
    folders = ["dist/target/modecomb/lib", "dist/target/modecomb/rules"]
    folders += ["tests/benchmarks/kernel/target", "tests/benchmarks/kernel/target/dependency"]
    scores = archive.with_suffix(".json")
    command: list[Any] = ["java", "-cp", os.pathsep.join(f"{ROOT / folder}/*" for folder in folders)]
    command += [
        "org.openjdk.jmh.Main",
        "-bm",
        "ss",
        "-tu",
        "s",
        "-f",
        "1",
        "-wi",
        str(runs),
        "-i",
        str(runs),
        "-foe",
        "true",
    ]
    command += ["-jvmArgs", f"--add-modules=jdk.incubator.vector -XX:+UseSerialGC -Dmodecomb.dense={dense}"]
    command += ["-p", f"archive={archive}", "-p", f"spatial={spatial}", "-rf", "json", "-rff", scores]
    for name, value in parameters.items():
        command += ["-p", f"{name}={value}"]
    subprocess.run(command, capture_output=True, check=True)
    seconds = min(json.loads(scores.read_text())[0]["primaryMetric"]["rawData"][0])
    return seconds, np.fromfile(f"{archive}.peaks", dtype=">f8")


def difference(ours: Array, theirs: Array) -> float:
    largest = float(np.max(np.abs(ours / theirs - 1)))
    if ours.shape != theirs.shape or not largest < 1e-9:
        raise AssertionError(f"the answers differ by {largest}")
    return largest


def row(work: str, against: str, ours: float, theirs: float, target: float | None, differs: float | None) -> Row:
    return {"work": work, "peer": against, "ours_s": ours, "peer_s": theirs, "target": target, "difference": differs}


def peak_column(path: Path, column: int) -> Array:
    return np.loadtxt(path, delimiter=",", skiprows=1, usecols=column)


def kernels(archive: Path, size: str, targets: tuple[float, float]) -> list[Row]:
    ours, peaks = jmh(archive)
    times = archive.with_suffix(".times")
    peer("kernels", archive, times)
    return [
        row(
            f"CQC in three directions, {size}, kernel",
            f"NumPy, {name.replace('_', ' ')}",
            ours,
            json.loads(times.read_text())[name],
            target,
            difference(peaks, np.load(f"{archive}.{name}.npy")),
        )
        for name, target in zip(("per_direction", "folded"), targets, strict=True)
    ]


def whole_process(modecomb: Path, archive: Path, size: str) -> Row:
    our_csv, their_csv = archive.with_suffix(".ours"), archive.with_suffix(".theirs")
    command: list[Any] = [modecomb, "run", "--model", archive, *THREE_DIRECTIONS]
    ours, theirs = median_of_turns(
        3, lambda: best_time(command, our_csv, repeats=1), lambda: peer("csv", archive, their_csv)
    )
    differs = difference(peak_column(our_csv, 3), peak_column(their_csv, 1))
    return row(f"{size}, archive to CSV, with each direction's peak", "NumPy, per direction", ours, theirs, 8, differs)


def critical_angle(archive: Path, size: str, srss_seconds: float) -> Row:
    ours, peaks = jmh(archive, "cqc3:gamma=0.85")
    responses, gains, rho = numpy_cqc.load(str(archive))
    x, y, z = (responses[:, :1000] * gains[:, [k]] for k in range(3))
    xx, yy, xy, zz = (np.einsum("ix,ix->x", rho @ a, b) for a, b in ((x, x), (y, y), (x, y), (z, z)))
    major, minor = (xx + yy) / 2 + np.hypot((xx - yy) / 2, xy), (xx + yy) / 2 - np.hypot((xx - yy) / 2, xy)
    differs = difference(peaks[:1000], np.sqrt(major + 0.85**2 * minor + zz))
    return row(f"CQC3 at the critical angle, {size}, kernel", "our CQC with SRSS", ours, srss_seconds, 1 / 3, differs)


def small_heap(modecomb: Path, scratch: Path) -> Row:
    environment = {**os.environ, "MODECOMB_JAVA_OPTS": "-Xmx256m"}
    seconds = []
    for responses in (100_000, 1_000_000):
        archive = make_archive(scratch / "large.npz", responses, 300)
        output = scratch / "large.csv"
        seconds.append(best_time([modecomb, "run", "--model", archive, *THREE_DIRECTIONS], output, environment))
    differs = difference(peak_column(output, 3), numpy_cqc.folded(*numpy_cqc.load(str(archive))))
    archive.unlink()
    work = "1,000,000 x 300, archive to CSV in a 256 MB heap"
    return row(work, "ours for a tenth of it", seconds[1], seconds[0], 1 / 11, differs)


def low_rank(scratch: Path) -> Row:
    archive = make_archive(scratch / "many-modes.npz", 50_000, 3000)
    (ours, peaks), (dense, exact) = jmh(archive), jmh(archive, dense=True)
    archive.unlink()
    return row("Low rank, 50,000 x 3,000, kernel", "our dense kernel", ours, dense, 2, difference(peaks, exact))


def readme_example(modecomb: Path, scratch: Path) -> Row:
    seconds = best_time([modecomb, "run", ROOT / "examples/job.yaml"], scratch / "example.txt", repeats=5)
    return row("The README's example", "one second", seconds, 1, 1, None)


def run(modecomb: Path, scratch: Path) -> list[Row]:
    size = "100,000 x 1,000"
    archive = make_archive(scratch / "model.npz", 100_000, 1000)
    rows = kernels(archive, size, (5, 1.5))
    rows += [critical_angle(archive, size, rows[0]["ours_s"]), whole_process(modecomb, archive, size)]
    rows += kernels(make_archive(archive, 200_000, 300), "200,000 x 300", (3.5, 1))
    archive.unlink()
    return [*rows, small_heap(modecomb, scratch), low_rank(scratch), readme_example(modecomb, scratch)]
