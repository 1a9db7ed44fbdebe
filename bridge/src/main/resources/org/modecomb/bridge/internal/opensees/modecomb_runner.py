"""Runs a user's OpenSeesPy script so that its model is still there afterwards."""

from __future__ import annotations

import builtins
import contextlib
import functools
import importlib
import importlib.util
import locale
import os
import sys
import traceback
import types
from collections.abc import Callable
from typing import Any

import modecomb_stub

MODULES = ["openseespylinux.opensees", "openseespywin.opensees", "openseespymac.opensees"]
MODULES += ["openseespy.opensees", "opensees"]
LOG = os.path.join(os.path.dirname(os.path.abspath(__file__)), "opensees.log")
LOG_LINES = 8
INSTALL = (
    "Install OpenSeesPy with '{} -m pip install openseespy'. Its release must suit this Python, {}.{},"
    " and on Linux it may need the packages libblas3, liblapack3 and libgfortran5"
)


class Session:
    """Watches the OpenSees module that a script imports, and holds back a final wipe."""

    def __init__(self) -> None:
        self.watched: set[str] = set()
        self.commands: dict[str, Callable[..., Any]] = {}
        self.wipe_is_due = False
        self.last_analysis_failed = False
        self.log_start = 0
        self.plain_import = builtins.__import__

    def lookup(self, name: str) -> Callable[..., Any]:
        if name == "modecomb_script":
            return self.run_script
        if not self.commands:
            self.use(vars(importlib.import_module("openseespy.opensees")).copy())
        if name not in self.commands:
            raise LookupError(f"OpenSees has no command '{name}'")
        return self.commands[name]

    def use(self, commands: dict[str, Callable[..., Any]]) -> None:
        self.commands = commands
        # OpenSeesPy's exceptions say only "See stderr output".
        with contextlib.suppress(Exception):
            commands["logFile"](LOG)

    def answer(self, request: bytes) -> bytes:
        return modecomb_stub.answer(self.lookup, request, self.explain)

    def run_script(self, path: str) -> int:
        """Returns 1 if the script ends on an analysis that failed, else 0."""
        os.chdir(os.path.dirname(path))
        os.environ["MPLBACKEND"] = "Agg"
        sys.path.insert(0, os.path.dirname(path))
        sys.argv = [path]
        sys.dont_write_bytecode = True
        main = sys.modules["__main__"] = types.ModuleType("__main__")
        main.__file__ = path
        with open(path, "rb") as file:
            code = compile(file.read(), path, "exec", dont_inherit=True)
        builtins.__import__ = self.watching_import
        try:
            exec(code, vars(main))
        except SystemExit as stop:
            if stop.code not in (None, 0):
                raise RuntimeError(f"it exited with {stop.code!r}").with_traceback(stop.__traceback__) from None
        except KeyboardInterrupt as stop:
            raise RuntimeError("it was interrupted") from stop
        finally:
            builtins.__import__ = self.plain_import
            for stream in (sys.stdout, sys.stderr):
                with contextlib.suppress(Exception):
                    stream.flush()
        if not self.commands:
            raise RuntimeError("it gave OpenSeesPy no command. If a function builds the model, call that too")
        return int(self.last_analysis_failed)

    def watching_import(self, name: str, *arguments: Any, **keywords: Any) -> types.ModuleType:
        if name == "opensees" and is_other_name_for_openseespy(sys._getframe(1).f_globals):
            self.watching_import("openseespy.opensees")
            return sys.modules["openseespy.opensees"]
        module = self.plain_import(name, *arguments, **keywords)
        for known in MODULES:
            if known not in self.watched and "nodeCoord" in getattr(sys.modules.get(known), "__dict__", ()):
                self.watched.add(known)
                self.watch(sys.modules[known])
        return module

    def watch(self, module: types.ModuleType) -> None:
        commands: dict[str, Callable[..., Any]] = {
            name: value
            for name, value in vars(module).items()
            if isinstance(value, (types.BuiltinFunctionType, types.MethodType)) and not name.startswith("_")
        }
        for name, command in commands.items():
            setattr(module, name, self.guarded(name, command, commands))

    def guarded(
        self, name: str, command: Callable[..., Any], commands: dict[str, Callable[..., Any]]
    ) -> Callable[..., Any]:
        @functools.wraps(command)
        def call(*arguments: Any, **keywords: Any) -> Any:
            if self.commands is not commands:
                self.use(commands)
            if name == "wipe":
                # The script may go on to read its recorders' files, which this closes.
                self.wipe_is_due = True
                return commands["remove"]("recorders")
            if self.wipe_is_due and name not in ("wipeAnalysis", "version", "stop"):
                self.wipe_is_due = self.last_analysis_failed = False
                commands["wipe"]()
            result = command(*arguments, **keywords)
            if name == "analyze":
                self.last_analysis_failed = result != 0
            return result

        return call

    def explain(self, error: Exception) -> str:
        """Returns the error, where in the user's files it arose, and what OpenSees said of it."""
        lines = ["".join(traceback.format_exception_only(type(error), error)).strip()]
        frames = traceback.extract_tb(error.__traceback__)
        for frame in [f for f in frames if not is_ours(f.filename)][:-6:-1]:
            lines.append(f"  {frame.filename}, line {frame.lineno}: {frame.line}")
        if "openseespy" in str(error) and isinstance(error, (ImportError, RuntimeError)):
            if error.__context__:
                lines.append(f"The cause: {error.__context__}")
            lines.append(INSTALL.format(sys.executable, *sys.version_info[:2]))
        if type(error).__name__ == "OpenSeesError":
            lines += ["OpenSees printed:", *self.news()]
        return "\n".join(lines)

    def news(self) -> list[str]:
        with contextlib.suppress(OSError), open(LOG, errors="replace") as log:
            log.seek(self.log_start)
            said = log.read()
            self.log_start = log.tell()
            return [f"  {line}" for line in said.splitlines() if line.strip()][-LOG_LINES:]
        return []


def is_ours(file: str) -> bool:
    return os.path.basename(file).startswith(("modecomb_", "<frozen"))


def is_other_name_for_openseespy(importer: dict[str, Any]) -> bool:
    """A build from source is imported as opensees. PyPI's package of that name is something else."""
    if str(importer.get("__name__")).split(".")[0] in ("opensees", "xara") or "openseespy" in str(
        importer.get("__package__")
    ):
        return False
    if importlib.util.find_spec("openseespy") is None:
        return False
    spec = importlib.util.find_spec("opensees")
    if spec is None or spec.submodule_search_locations is None:
        return spec is None
    with contextlib.suppress(OSError, KeyError), open(importer["__file__"], errors="replace") as source:
        text = source.read()
        return "opensees.openseespy" not in text and "import openseespy" not in text
    return False


def embedded() -> Callable[[bytes], bytes]:
    """Returns the function that answers the JVM's requests."""
    # The JVM has taken on the user's locale, in which OpenSees would misread decimal points.
    locale.setlocale(locale.LC_NUMERIC, "C")
    return Session().answer


def over_pipe() -> None:
    """Keeps the standard streams for the dialogue, away from the script and from OpenSees."""
    source, sink = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    modecomb_stub.serve(Session().answer, source, sink)


if __name__ == "__main__":
    runner = sys.modules["__main__"]  # The script takes over that name.
    over_pipe()
