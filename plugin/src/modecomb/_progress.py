"""Shows what a long call is doing, at a terminal or in a notebook."""

from __future__ import annotations

import sys
import threading
import time

QUIET_SECONDS = 2.0
WIDEST = 78


class ProgressLine:
    """One line on standard error, which appears after a while and is wiped at the end."""

    def __init__(self) -> None:
        self.wanted = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
        self._task = "reading the model"
        self._finished = threading.Event()
        self._thread = threading.Thread(target=self._show, name="modecomb-progress", daemon=True)

    def __enter__(self) -> ProgressLine:
        if self.wanted:
            self._thread.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._finished.set()
        if self.wanted:
            self._thread.join()

    def update(self, task: str, done: int, total: int) -> None:
        self._task = f"{task}: {done} of {total}" if total else task

    def _show(self) -> None:
        start = time.monotonic()
        if self._finished.wait(QUIET_SECONDS):
            return
        while not self._finished.is_set():
            line = f"modecomb, {time.monotonic() - start:.0f} s: {self._task}"
            print(f"\r{line:{WIDEST}.{WIDEST}}", end="", file=sys.stderr, flush=True)
            self._finished.wait(0.5)
        print("\r" + " " * WIDEST + "\r", end="", file=sys.stderr, flush=True)
