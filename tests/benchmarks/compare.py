"""Runs the benchmarks named, or all of them, and prints one Markdown table."""

import importlib
import sys
import tempfile
from pathlib import Path
from typing import Any

BENCHMARKS = [
    "eigensolver",
    "combination",
    "python_calls",
    "record_spectra",
    "assess_frame",
    "pull_forces",
    "script_to_csv",
    "floor_spectra",
    "random_vibration",
]
MODECOMB = Path(__file__).resolve().parents[2] / "modecomb"


def cells(row: dict[str, Any]) -> list[str]:
    speed = row["peer_s"] / row["ours_s"]
    target = f"{row['target']:.2g}" + ("" if speed >= row["target"] else ", missed")
    difference = "" if row["difference"] is None else f"{row['difference']:.0e}"
    return [
        row["work"],
        row["peer"],
        f"{row['ours_s']:.3g}",
        f"{row['peer_s']:.3g}",
        f"{speed:.3g}",
        target,
        difference,
    ]


def main(names: list[str]) -> None:
    if unknown := set(names) - set(BENCHMARKS):
        sys.exit(f"error: no benchmark is named {', '.join(unknown)}. They are {', '.join(BENCHMARKS)}")
    print("| Work | Against | Ours, s | Theirs, s | Times as fast | Target | Answers differ by |")
    print("|---|---|--:|--:|--:|--:|--:|")
    for name in names or BENCHMARKS:
        with tempfile.TemporaryDirectory() as scratch:
            for row in importlib.import_module(name).run(MODECOMB, Path(scratch)):
                print("| " + " | ".join(cells(row)) + " |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
