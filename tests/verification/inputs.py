"""Where the cases find their models and records, and where they write the inputs that they make."""

from __future__ import annotations

import atexit
import functools
import json
import shutil
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BENCHMARKS = ROOT / "examples" / "benchmarks"
PAPERS = ROOT / "examples" / "papers"
# The real records belong to their agencies, so they are read from beside the checkout.
DATA = ROOT.parent / "shared" / "data"
SUITE = DATA / "suite" / "suite.csv"
EL_CENTRO = DATA / "records" / "elcentro_NS.dat", DATA / "records" / "elcentro_EW.dat"
TAFT = DATA / "records" / "RSN15_KERN_TAF021.AT2", DATA / "records" / "RSN15_KERN_TAF111.AT2"


@functools.cache
def scratch() -> Path:
    folder = tempfile.mkdtemp(prefix="modecomb-verification-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder)


def written(name: str, text: str) -> Path:
    file = scratch() / name
    file.write_text(text, encoding="utf-8")
    return file


def storey_model(name: str, storeys: Sequence[Mapping[str, float]]) -> Path:
    return written(f"{name}.json", json.dumps({"type": "storeys", "length-unit": "m", "storeys": storeys}))
