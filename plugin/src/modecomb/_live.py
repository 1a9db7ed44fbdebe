"""Lets the Java program read the model that is in this process's memory."""

from __future__ import annotations

import contextlib
import functools
import os
import signal
import stat
import time
import traceback
import warnings
from pathlib import Path
from typing import IO, Any

from modecomb._errors import ModecombError, ModecombWarning

MARK = b"\x01modecomb\x02"
NO_FORK = (
    "this system cannot fork, so modecomb works on your model itself: it removes the recorders, the analysis, and"
    " load patterns not yet applied, holds the other loads constant, and sets velocities to zero. Build the model"
    " again before analysing it further"
)


def serve(ops: Any, requests: IO[bytes], replies: IO[bytes], log: Path, timeout: float | None) -> bytes:
    """Answers the program until it has the modal model. Returns any of its other output that was read."""
    seen = b""
    while not seen.endswith(MARK):
        byte = requests.read(1)
        if not byte:
            return seen
        seen += byte
    # The program sends the code that speaks its own protocol, so the two never differ.
    stub: dict[str, Any] = {"__name__": "modecomb_stub"}
    exec(compile(_read(requests, int.from_bytes(_read(requests, 4), "little")), "modecomb_stub.py", "exec"), stub)
    answer = functools.partial(stub["answer"], functools.partial(getattr, ops))
    if not hasattr(os, "fork"):
        warnings.warn(NO_FORK, ModecombWarning, stacklevel=5)
        with open(replies.fileno(), "wb", closefd=False) as sink:
            stub["serve"](answer, requests, sink)
        return b""
    with warnings.catch_warnings():
        # The child runs only OpenSees, and takes no lock that another thread could hold.
        warnings.simplefilter("ignore", DeprecationWarning)
        child = os.fork()
    if child == 0:
        status = 1
        try:
            _detach({requests.fileno(), replies.fileno()}, log)
            stub["serve"](answer, requests, open(replies.fileno(), "wb", closefd=False))  # noqa: SIM115
            status = 0
        except BaseException:
            os.write(2, traceback.format_exc().encode())
        finally:
            os._exit(status)
    _wait(child, timeout)
    return b""


def _read(source: IO[bytes], count: int) -> bytes:
    data = b""
    while len(data) < count and (part := source.read(count - len(data))):
        data += part
    return data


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


def _wait(child: int, timeout: float | None) -> None:
    start = time.monotonic()
    try:
        while os.waitpid(child, os.WNOHANG)[0] == 0:
            if timeout is not None and time.monotonic() - start > timeout:
                raise ModecombError(f"OpenSees did not finish within the time limit of {timeout:g} s, and was stopped")
            time.sleep(0.01)
    except ChildProcessError:
        pass  # The user's program ignores SIGCHLD, so the child has gone unseen.
    except BaseException:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
        raise
