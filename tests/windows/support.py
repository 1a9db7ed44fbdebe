"""The model that the tests share, its closed-form answers, and ways to watch Windows processes."""

import ctypes
import math
import os
import subprocess
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
LAUNCHER = HERE / "modecomb" / "bin" / "modecomb.cmd"
TIME_LIMIT = 150
G = 9.80665

# Two unit masses in a chain, on springs of 100.
STOREYS = """{"type": "storeys", "length-unit": "m",
  "storeys": [{"height": 3, "mass": 1, "kx": 100}, {"height": 3, "mass": 1, "kx": 100}]}"""
SCRIPT = """
import openseespy.opensees as ops
ops.wipe()
ops.model("basic", "-ndm", 1, "-ndf", 1)
ops.uniaxialMaterial("Elastic", 1, 100.0)
ops.node(0, 0.0)
ops.fix(0, 1)
for node in (1, 2):
    ops.node(node, 0.0, "-mass", 1.0)
    ops.element("zeroLength", node, node - 1, node, "-mat", 1, "-dir", 1)
"""
SLOW_SCRIPT = """
import os, pathlib, time
import openseespy.opensees
pathlib.Path("solver.pid").write_text(str(os.getpid()))
time.sleep(600)
"""

# The roots of its characteristic equation, and the effective masses of their modes.
OMEGAS = [math.sqrt(100 * (3 + sign * math.sqrt(5)) / 2) for sign in (-1, 1)]
MASSES = [1 + sign * 2 / math.sqrt(5) for sign in (1, -1)]


def base_shear(correlation=0.0):
    """Under a flat spectrum of 1 g. Without a correlation, this is SRSS."""
    first, second = MASSES
    return G * math.sqrt(first**2 + second**2 + 2 * correlation * first * second)


def roof_displacement():
    """By SRSS. A mode's first spring carries its base shear, and the roof moves 2 - ω²/100 times as far."""
    return math.hypot(*(G * mass / 100 * (2 - omega**2 / 100) for mass, omega in zip(MASSES, OMEGAS)))


def typed(arguments, launcher=LAUNCHER):
    """Returns the command that has cmd run the launcher, with arguments as a user types them."""
    return f'cmd /d /s /c ""{launcher}" {arguments}"'


def run(command, **options):
    return subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        timeout=TIME_LIMIT,
        **options,
    )


def leftovers():
    """Returns what is in the temporary folder. JNA cannot remove its loaded library, and does so in its next run."""
    return [name for name in os.listdir(os.environ["TMP"]) if not name.startswith("jna-")]


def is_running(pid):
    synchronize, timed_out = 0x100000, 0x102
    kernel = ctypes.windll.kernel32
    handle = kernel.OpenProcess(synchronize, False, pid)
    try:
        return bool(handle) and kernel.WaitForSingleObject(handle, 0) == timed_out
    finally:
        kernel.CloseHandle(handle)


def eventually(condition):
    deadline = time.monotonic() + TIME_LIMIT
    while not (value := condition()):
        assert time.monotonic() < deadline, "it did not happen in time"
        time.sleep(0.2)
    return value


def solver_pid():
    """Waits until the slow script is under way."""
    file = Path("solver.pid")
    return int(eventually(lambda: file.exists() and file.read_text()))
