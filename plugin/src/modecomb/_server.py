"""The one JVM that serves this Python process, over a pipe."""

from __future__ import annotations

import atexit
import contextlib
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from typing import IO, Any, cast

from modecomb import _java, _windows, _wire
from modecomb._errors import ModecombError

LOG_LINES = 12
STOP_SECONDS = 5


class Server:
    def __init__(self) -> None:
        self.environment = _java.environment()
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        variables = dict(self.environment)
        # Ctrl-C must reach Python alone, which then decides whether this JVM has to go.
        apart: dict[str, Any]
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW}
            # Windows can only kill a process, not ask it to end. So the JVM ends when this file goes.
            self._lifeline = tempfile.NamedTemporaryFile(prefix="modecomb-")  # noqa: SIM115
            variables["MODECOMB_LIFELINE"] = self._lifeline.name
        else:
            apart = {"start_new_session": True}
        try:
            # Unbuffered, because a forked child reads some of the messages and this process the others.
            self.process = subprocess.Popen(
                _java.command(["--serve"]),
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                cwd=tempfile.gettempdir(),
                env=variables,
                **apart,
            )
        except OSError as error:
            self._log.close()
            raise ModecombError(f"cannot start Java: {error}") from None
        self.source = cast(IO[bytes], self.process.stdout)
        self.sink = cast(IO[bytes], self.process.stdin)

    def send(self, message: Any) -> None:
        try:
            _wire.send(self.sink, message)
        except OSError:
            raise self._crash() from None

    def receive(self) -> Any:
        try:
            if sys.platform == "win32":
                return _windows.interruptibly(lambda: _wire.receive(self.source))
            return _wire.receive(self.source)
        except (EOFError, OSError):
            raise self._crash() from None

    def _crash(self) -> ModecombError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self.process.wait(STOP_SECONDS)
        self._log.seek(0)
        said = self._log.read().decode(errors="replace").splitlines()[-LOG_LINES:]
        return ModecombError(
            "\n  ".join([f"Java ended with status {self.process.poll()}. The next call starts it again", *said])
        )

    def stop(self) -> None:
        """Asks first, so that the JVM stops its solver and removes its scratch files."""
        self.sink.close()
        if sys.platform == "win32":
            self._lifeline.close()
        else:
            self.process.terminate()
        try:
            self.process.wait(STOP_SECONDS)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self.source.close()
        self._log.close()


class _Servers:
    """Lends the JVM to one call at a time. A call from inside a user's rule or spectrum gets one more."""

    def __init__(self) -> None:
        self.lock = threading.RLock()
        self.by_depth: dict[int, Server] = {}
        self.depth = 0


_servers = _Servers()
# A fork's parent still uses these, so the child must neither stop them nor let them be collected.
_inherited: list[_Servers] = []


@contextlib.contextmanager
def borrowed(runs_solver: bool = False) -> Iterator[Server]:
    """Lends a running JVM. One that is left in mid-job, as by Ctrl-C, is stopped."""
    servers = _servers
    with servers.lock:
        depth = servers.depth
        server = servers.by_depth.get(depth)
        # A solver inherits the JVM's variables, by which a model script may take its parameters.
        if server and (
            server.process.poll() is not None or (runs_solver and server.environment != _java.environment())
        ):
            servers.by_depth.pop(depth).stop()
        if depth not in servers.by_depth:
            servers.by_depth[depth] = Server()
        servers.depth += 1
        try:
            yield servers.by_depth[depth]
        except BaseException:
            servers.by_depth.pop(depth).stop()
            raise
        finally:
            servers.depth = depth


@atexit.register
def _stop_all() -> None:
    for server in list(_servers.by_depth.values()):
        server.stop()


def _after_fork() -> None:
    global _servers
    _inherited.append(_servers)
    _servers = _Servers()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)
