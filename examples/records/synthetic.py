"""Writes a seeded SYNTHETIC pair of accelerograms into a folder, by default its own. It is not for design.

Each is white noise under an envelope, passed through Kanai and Tajimi's soil filter and Clough and Penzien's
high-pass filter. Two such independent motions are the principal components, which are then turned by 25 degrees.
"""

import math
import random
import sys
from pathlib import Path

SEED, DT, POINTS, SUBSTEPS = 1940, 0.01, 2001, 10
SOIL, HIGH_PASS = (15.6, 0.6), (1.5, 0.6)  # rad/s, and damping ratio
MAJOR_PGA, MINOR_PGA, ANGLE = 0.30, 0.22, math.radians(25)


def envelope(time: float) -> float:
    return (time / 2) ** 2 if time < 2 else math.exp(-0.4 * max(0.0, time - 9))


def restoring(forcing: list[float], omega: float, damping: float) -> list[float]:
    """Returns the spring and damper force per unit mass of an oscillator, by semi-implicit Euler steps."""
    displacement = velocity = force = 0.0
    forces = []
    for value in forcing:
        forces.append(force)
        for _ in range(SUBSTEPS):
            velocity += (value - force) * DT / SUBSTEPS
            displacement += velocity * DT / SUBSTEPS
            force = 2 * damping * omega * velocity + omega**2 * displacement
    return forces


def component(generator: random.Random, pga: float) -> list[float]:
    noise = [envelope(i * DT) * (generator.random() - 0.5) for i in range(POINTS)]
    soil = restoring(noise, *SOIL)
    motion = [a - slow for a, slow in zip(soil, restoring(soil, *HIGH_PASS), strict=True)]
    scale = pga / max(map(abs, motion))
    return [a * scale for a in motion]


def main(folder: Path) -> None:
    generator = random.Random(SEED)
    major, minor = component(generator, MAJOR_PGA), component(generator, MINOR_PGA)
    cos, sin = math.cos(ANGLE), math.sin(ANGLE)
    for number, (of_major, of_minor) in enumerate([(cos, -sin), (sin, cos)], 1):
        lines = [
            "# SYNTHETIC motion made by synthetic.py: no recording and not for design",
            "time (s),acceleration (g)",
        ]
        lines += [f"{i * DT:.2f},{of_major * major[i] + of_minor * minor[i]:.5f}" for i in range(POINTS)]
        (folder / f"synthetic-{number}.csv").write_text("\n".join(lines) + "\n", newline="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
