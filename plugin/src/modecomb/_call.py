"""Runs one command in the JVM, and turns its answer into a result, warnings or an exception."""

from __future__ import annotations

import contextlib
import functools
import os
import re
import reprlib
import tempfile
import warnings
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from modecomb import _live, _server
from modecomb._errors import InputError, ModecombError, ModecombWarning
from modecomb._functions import Functions
from modecomb._options import Options, is_text, plain
from modecomb._progress import ProgressLine
from modecomb._result import Result


def execute(command: str, keywords: Mapping[str, Any], stacklevel: int = 3) -> Result:
    """Runs a command, and issues its warnings for the line that is so many frames up."""
    keywords = dict(keywords)
    call = _as_written(command, keywords)
    model, job, timeout = keywords.pop("model", None), keywords.pop("job", None), _timeout(keywords)
    live = None if model is None or is_text(model) else model
    with contextlib.ExitStack() as cleanup:

        @functools.cache
        def scratch() -> Path:
            return Path(cleanup.enter_context(tempfile.TemporaryDirectory(prefix="modecomb-")))

        options = Options(keywords, scratch, _rule_ids)
        values = options.converted()
        if live is not None:
            _name_live_model(live, values, scratch())
        elif model is not None:
            values["model"] = plain(model)
        request = {"command": command, "options": values, "job": plain(job), "folder": os.getcwd(), "call": call}
        runs_solver = live is None and not values.get("model", "" if job else ".npz").lower().endswith(
            (".npz", ".json")
        )

        def serve_live(code: bytes, server: _server.Server) -> None:
            _live.serve(live, code, server.source, server.sink, scratch() / "opensees.log", timeout)

        if live is not None and not hasattr(os, "fork"):
            warnings.warn(_live.NO_FORK, ModecombWarning, stacklevel=stacklevel)
        result = Result(_ask(request, options.functions, serve_live if live is not None else None, runs_solver))
    for warning in result.warnings:
        warnings.warn(warning, ModecombWarning, stacklevel=stacklevel)
    return result


def _ask(
    request: dict[str, Any],
    functions: Functions,
    serve_live: Callable[[bytes, _server.Server], None] | None,
    runs_solver: bool,
) -> dict[str, Any]:
    raised: list[Exception] = []
    with _server.borrowed(runs_solver) as server, ProgressLine() as progress:
        # A live model's dialogue has the pipe to itself.
        server.send({**request, "progress": progress.wanted and serve_live is None})
        while (message := server.receive())[0] not in ("done", "refused", "failed"):
            if message[0] == "progress":
                progress.update(*message[1:])
            elif message[0] == "live" and serve_live:
                serve_live(message[1], server)
            else:
                values = None
                try:
                    values = None if raised else functions.evaluate(*message[1:])
                except Exception as error:
                    raised.append(error)
                server.send(values)
    if raised:
        raise raised[0]
    outcome, content = message
    if outcome != "done":
        raise (InputError if outcome == "refused" else ModecombError)(_respelled(content))
    return {**content, **{key: list(map(_respelled, content[key])) for key in ("warnings", "assumptions")}}


def _name_live_model(ops: Any, values: dict[str, Any], folder: Path) -> None:
    if not hasattr(ops, "getNodeTags"):
        raise InputError(f"a model is the OpenSeesPy module or the path of a file, but got {type(ops).__name__}")
    stand_in = folder / "model-in-memory.py"
    stand_in.write_text("# The model was read from a running OpenSeesPy.\n")
    values["model"] = str(stand_in)
    given = values.get("source-option", [])
    values["source-option"] = [*(given if isinstance(given, list) else [given]), "live=true"]


def _timeout(keywords: Mapping[str, Any]) -> float | None:
    timeout = keywords.get("timeout")
    if timeout is not None and not (isinstance(timeout, (int, float)) and timeout > 0):
        raise InputError(f"timeout must be a positive number of seconds, but is {timeout!r}")
    return timeout


def _respelled(message: str) -> str:
    """Writes each option that a message names as the keyword that it is here."""
    return re.sub(r"(?<![\w/'\"-])--([a-z]+(?:-[a-z]+)*)", lambda found: found[1].replace("-", "_"), message)


def _as_written(command: str, keywords: Mapping[str, Any]) -> str:
    """Returns the call, for the report to show how its results were made."""
    brief = reprlib.Repr()
    brief.maxstring = brief.maxother = 200
    brief.maxlist = brief.maxtuple = brief.maxdict = 30
    shown = {key: _named(value) for key, value in keywords.items() if value is not None}
    return f"{command.replace('-', '_')}({', '.join(f'{key}={brief.repr(value)}' for key, value in shown.items())})"


def _named(value: Any) -> Any:
    """Stands a name for what would print as an address or at great length."""
    if isinstance(value, (list, tuple)):
        return [_named(item) for item in value[:31]]
    if is_text(value):
        return os.fsdecode(value)
    return f"<array {value.shape}>" if getattr(value, "ndim", 0) else getattr(value, "__name__", value)


@functools.cache
def _rule_ids() -> frozenset[str]:
    return frozenset(execute("rules", {})["id"])
