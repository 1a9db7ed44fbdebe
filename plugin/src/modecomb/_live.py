"""Lets the Java program read the model that is in this process's memory."""

from __future__ import annotations

import contextlib
import functools
import os
import selectors
import signal
import stat
import traceback
import warnings
from pathlib import Path
from typing import IO, Any

from modecomb._errors import ModecombError

LOG_LINES = 12
NO_FORK = (
    "this system cannot fork, so modecomb works on your model itself: it removes the recorders, the analysis, and"
    " load patterns not yet applied, holds the other loads constant, and sets velocities to zero. Build the model"
    " again before analysing it further"
)


def serve(ops: Any, code: bytes, requests: IO[bytes], replies: IO[bytes], log: Path, timeout: float | None) -> None:
    """Answers the program until it has the modal model.

    Args:
        code: speaks the program's protocol. The program sends it, so that the two never differ.
    """
    stub: dict[str, Any] = {"__name__": "modecomb_stub"}
    exec(compile(code, "modecomb_stub.py", "exec"), stub)

    def answer_all() -> None:
        with open(replies.fileno(), "wb", closefd=False) as sink:
            stub["serve"](functools.partial(stub["answer"], functools.partial(getattr, ops)), requests, sink)

    if not hasattr(os, "fork"):
        answer_all()
        return
    # The child says here that it has finished. Its status cannot, since OpenSees may exit with 0.
    finished, finishing = os.pipe()
    with warnings.catch_warnings():
        # The child runs only OpenSees, and takes no lock that another thread could hold.
        warnings.simplefilter("ignore", DeprecationWarning)
        child = os.fork()
    if child == 0:
        try:
            _detach({requests.fileno(), replies.fileno(), finishing}, log)
            answer_all()
            os.write(finishing, b"1")
        except BaseException:
            os.write(2, traceback.format_exc().encode())
        finally:
            os._exit(0)
    os.close(finishing)
    _wait(child, finished, log, timeout)


def _detach(kept: set[int], log: Path) -> None:
    """Cuts the child off from the user's files, into which closing a recorder would flush its buffer again."""
    nowhere = os.open(os.devnull, os.O_RDWR)
    for descriptor in set(map(int, os.listdir("/dev/fd"))) - kept - {nowhere}:
        with contextlib.suppress(OSError):
            if not stat.S_ISDIR(os.fstat(descriptor).st_mode):
                os.dup2(nowhere, descriptor)
    output = os.open(log, os.O_WRONLY | os.O_CREAT)
    os.dup2(output, 1)
    os.dup2(output, 2)
    # A recorder that has written nothing yet would make its file now.
    os.chdir(log.parent)


def _wait(child: int, finished: int, log: Path, timeout: float | None) -> None:
    try:
        with selectors.DefaultSelector() as selector:
            selector.register(finished, selectors.EVENT_READ)
            if not selector.select(timeout):
                raise ModecombError(f"OpenSees did not finish within the time limit of {timeout:g} s, and was stopped")
        if not os.read(finished, 1):
            said = log.read_text(errors="replace").splitlines()[-LOG_LINES:] if log.exists() else []
            raise ModecombError("\n  ".join(["OpenSees exited or crashed before it gave a result", *said]))
    except BaseException:
        with contextlib.suppress(ProcessLookupError):
            os.kill(child, signal.SIGKILL)
        raise
    finally:
        os.close(finished)
        # Where the user's program ignores SIGCHLD, the child has gone unseen.
        with contextlib.suppress(ChildProcessError):
            os.waitpid(child, 0)
