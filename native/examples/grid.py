"""Writes a large matrices model whose modes are known in closed form, or checks its modes.

The model is a rectangular grid of equal masses, each joined to its four neighbours by equal
springs and held along all four edges. It needs nothing but Python.

    python3 grid.py write FOLDER 400 250
    modecomb modes --model FOLDER/grid.json ... --format csv | python3 grid.py check 400 250
"""

import argparse
import csv
import json
import math
import sys
from pathlib import Path

STIFFNESS = 1e6
MASS = 1.0
TOLERANCE = 1e-8


def write(folder: Path, nx: int, ny: int) -> None:
    size = nx * ny
    entries = []
    for dof in range(1, size + 1):
        entries.append(f"{dof} {dof} {4 * STIFFNESS}\n")
        if dof % nx != 0:
            entries.append(f"{dof + 1} {dof} {-STIFFNESS}\n")
        if dof + nx <= size:
            entries.append(f"{dof + nx} {dof} {-STIFFNESS}\n")
    folder.mkdir(parents=True, exist_ok=True)
    banner = "%%MatrixMarket matrix"
    (folder / "stiffness.mtx").write_text(
        f"{banner} coordinate real symmetric\n{size} {size} {len(entries)}\n" + "".join(entries)
    )
    (folder / "mass.mtx").write_text(f"{banner} array real general\n{size} 1\n" + f"{MASS}\n" * size)
    model = {
        "type": "matrices",
        "length-unit": "m",
        "stiffness": "stiffness.mtx",
        "mass": "mass.mtx",
        "influence": {"x": 1},
    }
    (folder / "grid.json").write_text(json.dumps(model, indent=2) + "\n")


def periods(nx: int, ny: int) -> list[float]:
    def chain(n: int) -> list[float]:
        return [4 * math.sin(i * math.pi / (2 * n + 2)) ** 2 for i in range(1, n + 1)]

    across = chain(ny)
    squares = sorted((a + b) * STIFFNESS / MASS for a in chain(nx) for b in across)
    return [2 * math.pi / math.sqrt(square) for square in squares]


def check(nx: int, ny: int) -> None:
    found = [float(row["period"]) for row in csv.DictReader(sys.stdin)]
    errors = [abs(a / b - 1) for a, b in zip(found, periods(nx, ny), strict=False)]
    worst = max(errors, default=math.inf)
    print(f"{len(found)} modes; largest relative error in period {worst:.1e}")
    sys.exit(0 if worst < TOLERANCE else 1)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    writer = commands.add_parser("write")
    writer.add_argument("folder", type=Path)
    for command in (writer, commands.add_parser("check")):
        command.add_argument("nx", type=int)
        command.add_argument("ny", type=int)
    args = parser.parse_args()
    if args.command == "write":
        write(args.folder, args.nx, args.ny)
    else:
        check(args.nx, args.ny)


if __name__ == "__main__":
    main()
