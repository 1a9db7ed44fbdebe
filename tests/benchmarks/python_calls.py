"""Later calls from Python, which find Java started and its code compiled.

Each timing is a fresh Python that imports a copy of the checkout's package, so nothing has to be installed.
usage: python_calls.py kept_model|rotd50 INPUT OUT
"""

import importlib
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import numpy_cqc
from combination import ROOT, Row, difference, make_archive, row

RESPONSES, MODES, FRESH_STARTS = 1000, 50, 3
# Each later call has a flat spectrum of its own, so that no answer can be remembered.
LATER_ORDINATES = np.linspace(0.1, 2, 20)
WARM_SUITES = 3


def timed(call: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    result = call()
    return time.perf_counter() - start, result


def kept_model(modecomb: Any, archive: str) -> dict[str, Any]:
    """Times the first call, which starts Java, and the median of the calls on the model once it is kept."""

    def analyse(model: Any, ordinate: float) -> Any:
        return modecomb.run(model, spectrum=f"flat:sa={ordinate}", spectrum_z=f"flat:sa={ordinate}")["peak"] / ordinate

    first, _ = timed(partial(analyse, archive, 1))
    model = modecomb.load(archive)
    seconds, peaks = zip(*(timed(partial(analyse, model, ordinate)) for ordinate in LATER_ORDINATES), strict=True)
    return {"first": first, "later": statistics.median(seconds), "values": peaks}


def rotd50(modecomb: Any, suite: str) -> dict[str, Any]:
    """Times the best of a few later calls. Each reads the records again."""
    call = partial(modecomb.spectrum, suite=suite, periods="0.01..10:200", ordinates="rotd50")
    call()
    seconds, results = zip(*(timed(call) for _ in range(WARM_SUITES)), strict=True)
    return {"later": min(seconds), "values": results[-1]["rotd50"]}


def in_fresh_python(task: str, source: Path, scratch: Path) -> dict[str, Any]:
    package, saved = scratch / "site" / "modecomb", scratch / "calls.npz"
    if not package.exists():
        shutil.copytree(ROOT / "plugin/src/modecomb", package, ignore=shutil.ignore_patterns("home", "__pycache__"))
        (package / "home").symlink_to(ROOT / "dist/target/modecomb")
    command: list[Any] = [sys.executable, "-B", "-W", "ignore", __file__, task, source, saved]
    subprocess.run(command, env={**os.environ, "PYTHONPATH": str(package.parent)}, check=True)
    with np.load(saved) as arrays:
        return dict(arrays)


def run(modecomb: Path, scratch: Path) -> list[Row]:
    archive = make_archive(scratch / "kept.npz", RESPONSES, MODES)
    trials = [in_fresh_python("kept_model", archive, scratch) for _ in range(FRESH_STARTS)]
    exact = numpy_cqc.folded(*numpy_cqc.load(str(archive)))
    differs = max(difference(peaks, exact) for trial in trials for peaks in trial["values"])
    first, later = (min(float(trial[call]) for trial in trials) for call in ("first", "later"))
    work = f"A later call from Python, on a kept model of {RESPONSES:,} x {MODES}"
    return [row(work, "our first call", later, first, 20, differs)]


if __name__ == "__main__":
    measure = {"kept_model": kept_model, "rotd50": rotd50}[sys.argv[1]]
    np.savez(sys.argv[3], **measure(importlib.import_module("modecomb"), sys.argv[2]))
