"""Runs a user's OpenSeesPy script, and pauses it before each analysis so that modecomb can stop it there."""

from __future__ import annotations

import builtins
import contextlib
import functools
import importlib
import importlib.util
import locale
import os
import queue
import re
import sys
import time
import traceback
import types
from collections.abc import Callable
from typing import Any

import modecomb_stub
from modecomb_journal import Journal
from modecomb_notebook import Notebook
from modecomb_plotting import StandIns, refuse_blanks

MODULES = ["openseespylinux.opensees", "openseespywin.opensees", "openseespymac.opensees"]
MODULES += ["openseespy.opensees", "opensees"]
LOG = os.path.join(os.path.dirname(os.path.abspath(__file__)), "opensees.log")
LOG_LINES = 8
INSTALL = (
    "Install OpenSeesPy with '{} -m pip install openseespy'. Its release must suit this Python, {}.{},"
    " and on Linux it may need the packages libblas3, liblapack3 and libgfortran5"
)

# The OpenSees commands that go into the journal: with their words only, or with their place too.
NOTED = {"pattern", "load", "eleLoad", "sp", "remove", "integrator", "analysis", "wipeAnalysis", "loadConst"}
NOTED |= {"constraints"}
PLACED = {"model", "rayleigh", "region", "modalDamping", "modalDampingQ", "damping", "reset"}
ANALYSES = {"analyze", "responseSpectrumAnalysis"}
# These may follow a wipe without starting another model.
TIDYING = {"wipeAnalysis", "wipeReliability", "reset", "remove", "loadConst", "setTime", "record", "printModel"}
HARMLESS = {"version", "start", "stop", "logFile"}
# Functions that would open a window, and wait for someone to close it.
WINDOWS = {"matplotlib": "use", "plotly.io": "show", "webbrowser": "open"}
PROGRESS_SECONDS = 0.5
MOST_PROMPTS = 1000


class Resume(BaseException):
    """modecomb lets the script go on. The reply to that request is the next pause, or the script's end."""


class Session:
    """Watches the OpenSees module that a script imports, and holds back a final wipe."""

    def __init__(self, receive: Callable[[], bytes], send: Callable[[bytes], None]) -> None:
        self.receive = receive
        self.send = send
        self.journal = Journal()
        self.stand_ins = StandIns(self.journal)
        self.process = os.getpid()
        self.watched: set[str] = set()
        self.commands: dict[str, Callable[..., Any]] = {}
        self.wipe_is_due = False
        self.last_analysis_failed = False
        self.last_pause = ("", 0.0)
        self.prompts = 0
        self.log_start = 0
        self.plain_import = builtins.__import__

    def serve(self) -> None:
        """Answers requests until there are no more."""
        while request := self.receive():
            self.send(modecomb_stub.answer(self.lookup, request, self.explain))

    def lookup(self, name: str) -> Callable[..., Any]:
        if name == "modecomb_script":
            return self.run_script
        if name == "modecomb_resume":
            raise Resume
        if not self.commands:
            self.use(vars(importlib.import_module("openseespy.opensees")).copy())
        if name not in self.commands:
            raise LookupError(f"OpenSees has no command '{name}'")
        return self.commands[name]

    def use(self, commands: dict[str, Callable[..., Any]]) -> None:
        self.commands = commands
        # OpenSeesPy's exceptions say only "See stderr output". On Windows it cannot open a path outside ASCII.
        with contextlib.suppress(Exception), contextlib.ExitStack() as afterwards:
            afterwards.callback(os.chdir, os.getcwd())
            os.chdir(os.path.dirname(LOG))
            commands["logFile"](os.path.basename(LOG))

    def run_script(self, path: str, call: str, *arguments: str) -> str:
        """Runs the script, and then the call if there is one. Returns the rest of the journal."""
        self.prepare(path, arguments)
        # A script's own main block is not wanted where the user names what to call.
        main = types.ModuleType("modecomb_model" if call else "__main__")
        sys.modules[main.__name__] = main
        main.__file__ = path
        names = vars(main)
        builtins.__import__ = self.watching_import
        try:
            notebook = Notebook(names, self.journal)
            if path.lower().endswith(".ipynb"):
                run_to_exit(notebook.run, path)
            else:
                with open(path, "rb") as file:
                    code = compile(file.read(), path, "exec", dont_inherit=True)
                run_to_exit(exec, code, names)
            if call:
                self.journal.add("call")
                run_to_exit(exec, compile(call_of(call, names), "<--call>", "exec"), names)
        finally:
            builtins.__import__ = self.plain_import
            flush_output()
        if not self.commands:
            raise RuntimeError(f"it gave OpenSeesPy no command. {call_hint(names)}")
        return self.journal.take()

    def prepare(self, path: str, arguments: tuple[str, ...]) -> None:
        """Sets the scene of a script that is started in its own folder, with no screen and no keyboard."""
        os.chdir(os.path.dirname(path))
        os.environ.update(MPLBACKEND="Agg", PYVISTA_OFF_SCREEN="true")
        sys.path.insert(0, os.path.dirname(path))
        sys.argv = [path, *arguments]
        sys.dont_write_bytecode = True
        for stream in (sys.stdout, sys.stderr):
            # A pipe has the system's encoding, which on Windows has no Greek letters.
            with contextlib.suppress(AttributeError):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")  # type: ignore[union-attr]
        builtins.input = self.press_enter
        sys.meta_path.append(self.stand_ins)
        sys.addaudithook(self.journal.audit)

    def press_enter(self, prompt: object = "") -> str:
        self.prompts += 1
        if self.prompts > MOST_PROMPTS:
            raise EOFError(f"it keeps asking {prompt!r}")
        self.journal.add("input", stack=self.journal.stack())
        return ""

    def watching_import(self, name: str, *arguments: Any, **keywords: Any) -> types.ModuleType:
        if name == "opensees" and is_other_name_for_openseespy(sys._getframe(1).f_globals):
            self.watching_import("openseespy.opensees")
            return sys.modules["openseespy.opensees"]
        module = self.plain_import(name, *arguments, **keywords)
        for known in MODULES:
            if known not in self.watched and "nodeCoord" in getattr(sys.modules.get(known), "__dict__", ()):
                self.watched.add(known)
                self.watch(sys.modules[known])
        for known, function in WINDOWS.items():
            if sys.modules.get(known):
                setattr(sys.modules[known], function, do_nothing)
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
        def call(*words: Any, **keywords: Any) -> Any:
            if self.commands is not commands:
                self.use(commands)
            if name == "wipe":
                # The script may go on to read its recorders' files, which this closes.
                self.wipe_is_due = True
                return commands["remove"]("recorders")
            if self.wipe_is_due and name not in HARMLESS:
                if name in TIDYING:
                    return None
                self.wipe_is_due = self.last_analysis_failed = False
                commands["wipe"]()
                self.journal.add("wipe")
            if name in ANALYSES:
                self.pause(name)
            if self.stand_ins.are_in_use:
                refuse_blanks(words)
            result = command(*words, **keywords)
            self.note(name, words, result)
            return result

        return call

    def note(self, name: str, words: tuple[Any, ...], result: Any) -> None:
        if name in NOTED:
            self.journal.add(name, words)
        elif name in PLACED:
            self.journal.add(name, words, self.journal.stack())
        elif name == "eigen":
            self.journal.add(name, [*words, *modecomb_stub.as_list(result)[:1]], self.journal.stack())
        elif name == "analyze" and self.last_analysis_failed != (result != 0):
            self.last_analysis_failed = result != 0
            self.journal.add("failed" if self.last_analysis_failed else "converged")
        elif name in ("recorder", "timeSeries"):
            if name == "timeSeries":
                self.journal.add(name, words[:2])
            for flag, file in zip(words, words[1:]):  # noqa: B905, RUF007 (users' Pythons may be older)
                if isinstance(flag, str) and flag.startswith(("-file", "-xml", "-binary")):
                    self.journal.add_file("wrote" if name == "recorder" else "read", str(file))

    def pause(self, name: str) -> None:
        """Hands over to modecomb. To stop the script it never hands back, so no except clause can undo that."""
        stack, now = self.journal.stack(), time.monotonic()
        is_repeat = not self.journal.entries and stack == self.last_pause[0]
        if os.getpid() != self.process or (is_repeat and now - self.last_pause[1] < PROGRESS_SECONDS):
            return
        self.last_pause = (stack, now)
        self.journal.add(name, stack=stack)
        flush_output()
        self.send(b"T" + self.journal.take().encode(errors="replace"))
        with contextlib.suppress(Resume):
            self.serve()
            os._exit(0)

    def explain(self, error: Exception) -> str:
        """Returns the error, where in the user's files it arose, and what OpenSees said of it."""
        lines = ["".join(traceback.format_exception_only(type(error), error)).strip()]
        frames = [f for f in traceback.extract_tb(error.__traceback__) if not Journal.is_ours(f.filename)]
        shown = [f for f in frames if f is frames[-1] or self.journal.is_users(f.filename)]
        lines += [f"  {frame.filename}, line {frame.lineno}: {frame.line}" for frame in shown[:-6:-1]]
        if any(f.filename.endswith("argparse.py") or "argv" in (f.line or "") for f in frames):
            lines.append("Give the script its arguments with --script-arg, once for each")
        elif frames and self.prompts:
            lines.append("It asked for input, and got an empty line. Let it take values from --script-arg instead")
        if isinstance(error, (ImportError, RuntimeError)) and re.search(r"openseespy(?!\.p)", str(error)):
            if error.__context__:
                lines.append(f"The cause: {error.__context__}")
            lines.append(INSTALL.format(sys.executable, *sys.version_info[:2]))
        elif isinstance(error, ModuleNotFoundError):
            lines.append(f"It ran in {sys.executable}. Install the module there, or name another Python with --python")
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


def do_nothing(*arguments: Any, **keywords: Any) -> None:
    pass


def flush_output() -> None:
    for stream in (sys.stdout, sys.stderr):
        with contextlib.suppress(Exception):
            stream.flush()


def run_to_exit(function: Callable[..., Any], *arguments: Any) -> None:
    """Calls a function, which may end by exiting with status 0."""
    try:
        function(*arguments)
    except SystemExit as stop:
        if stop.code not in (None, 0):
            *_, (frame, _) = traceback.walk_tb(stop.__traceback__)
            usage = frame.f_locals.get("message") if frame.f_globals.get("__name__") == "argparse" else None
            reason = usage.strip() if usage else f"it exited with {stop.code!r}"
            raise RuntimeError(reason).with_traceback(stop.__traceback__) from None
    except KeyboardInterrupt as stop:
        raise RuntimeError("it was interrupted") from stop


def call_of(text: str, names: dict[str, Any]) -> str:
    """Returns --call as Python: a bare name is called with no arguments."""
    if not text.isidentifier() and text.endswith(")"):
        return text
    if text.split(".")[0] not in names:
        raise LookupError(f"it defines no function '{text}'. {call_hint(names)}")
    return f"{text}()"


def call_hint(names: dict[str, Any]) -> str:
    own = [k for k, v in names.items() if isinstance(v, types.FunctionType) and v.__globals__ is names]
    return "If a function builds the model, name it with --call" + (f". It has {', '.join(own)}" if own else "")


def embedded() -> tuple[Callable[[], None], Callable[[bytes], bytes]]:
    """Returns two functions for the JVM: one that occupies Python's main thread, and one that sends it a request.

    They need a thread each, since a paused script is still under way while the JVM reads its model.
    """
    # The JVM has taken on the user's locale, in which OpenSees would misread decimal points.
    locale.setlocale(locale.LC_NUMERIC, "C")
    requests: queue.SimpleQueue[bytes] = queue.SimpleQueue()
    replies: queue.SimpleQueue[bytes] = queue.SimpleQueue()

    def exchange(request: bytes) -> bytes:
        requests.put(request)
        return replies.get()

    def serve() -> None:
        try:
            Session(requests.get, replies.put).serve()
        except BaseException:
            traceback.print_exc()
            os._exit(1)

    return serve, exchange


def over_pipe() -> None:
    """Keeps the standard streams for the dialogue, away from the script and from OpenSees."""
    source, sink = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    Session(functools.partial(modecomb_stub.receive, source), functools.partial(modecomb_stub.send, sink)).serve()


if __name__ == "__main__":
    runner = sys.modules["__main__"]  # The script takes over that name.
    over_pipe()
