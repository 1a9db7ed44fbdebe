"""Runs a command in this process's own console, and saves what a person would see there.

Usage: console.py COMMAND [TEXT]. If TEXT is given, Ctrl-C is pressed once it shows and a slow script is under way.
"""

import ctypes
import json
import msvcrt
import os
import signal
import subprocess
import sys
from pathlib import Path

import support

# The code page of an American console, in which UTF-8 is garbled.
CODE_PAGE = 437
CELLS = 20_000
kernel = ctypes.windll.kernel32


def screen(console):
    cells, count = ctypes.create_unicode_buffer(CELLS + 1), ctypes.c_ulong()
    kernel.ReadConsoleOutputCharacterW(msvcrt.get_osfhandle(console), cells, CELLS, 0, ctypes.byref(count))
    return cells.value


def main(command, awaited=None):
    kernel.SetConsoleOutputCP(CODE_PAGE)
    kernel.SetConsoleCtrlHandler(None, False)
    signal.signal(signal.SIGINT, lambda *_: None)
    console = os.open("CONOUT$", os.O_RDWR)
    process = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=console, stderr=console)
    if awaited:
        support.solver_pid()
        support.eventually(lambda: awaited in screen(console))
        kernel.GenerateConsoleCtrlEvent(signal.CTRL_C_EVENT, 0)
    status = process.wait(support.TIME_LIMIT)
    seen = {"status": status, "screen": screen(console), "code page": kernel.GetConsoleOutputCP()}
    Path("console.json").write_text(json.dumps(seen))


if __name__ == "__main__":
    main(*sys.argv[1:])
