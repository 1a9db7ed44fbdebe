"""What Windows needs done in its own way."""

from __future__ import annotations

import ctypes
import queue
import sys
import threading
from collections.abc import Callable
from typing import Any

WAKE_SECONDS = 0.1
LONGEST_PATH = 32768


def path_for_java(path: str) -> str:
    """Returns a path's short name, if it has characters outside the code page in which Java takes its options."""
    if sys.platform == "win32" and path.encode("mbcs", "replace").decode("mbcs") != path:
        short = ctypes.create_unicode_buffer(LONGEST_PATH)
        if ctypes.windll.kernel32.GetShortPathNameW(path, short, LONGEST_PATH):
            return short.value
    return path


def interruptibly(read: Callable[[], Any]) -> Any:
    """Reads on another thread, because on Windows Ctrl-C does not reach a thread that waits for a pipe."""
    outcome: queue.SimpleQueue[tuple[Any, Exception | None]] = queue.SimpleQueue()

    def hand_over() -> None:
        try:
            outcome.put((read(), None))
        except Exception as error:
            outcome.put((None, error))

    threading.Thread(target=hand_over, name="modecomb-pipe", daemon=True).start()
    while True:
        try:
            value, error = outcome.get(timeout=WAKE_SECONDS)
        except queue.Empty:
            continue
        if error:
            raise error
        return value
