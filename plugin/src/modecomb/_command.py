"""Runs one command, and turns what it prints into a result, warnings or an exception."""

from __future__ import annotations

import json
import re
import subprocess
import tempfile
import warnings
from collections.abc import Sequence
from pathlib import Path
from typing import IO, Any, cast

from modecomb import _java, _live
from modecomb._errors import InputError, ModecombError, ModecombWarning
from modecomb._options import Arguments, is_text
from modecomb._result import Result

BAD_INPUT = 2
LOG_LINES = 12


def execute(command: str, model: Any, operands: Sequence[Any], options: dict[str, Any]) -> Result:
    with tempfile.TemporaryDirectory(prefix="modecomb-") as name:
        folder = Path(name)
        builder = Arguments(folder)
        live = None if model is None or is_text(model) else model
        arguments = [command, "--format=json", *_model(model, folder), *builder.options(options)]
        given = [builder.data(operand) for operand in operands if operand is not None]
        status, output = _run([*arguments, *(["--", *given] if given else [])], live, folder, _timeout(options))
        if status != 0:
            raise _error(status, folder)
    result = Result(json.loads(output))
    for warning in result.warnings:
        warnings.warn(warning, ModecombWarning, stacklevel=3)
    return result


def _model(model: Any, folder: Path) -> list[str]:
    if model is None:
        return []
    if is_text(model):
        return [f"--model={model}"]
    if not hasattr(model, "getNodeTags"):
        raise InputError(f"a model is the OpenSeesPy module or the path of a file, but got {type(model).__name__}")
    stand_in = folder / "model-in-memory.py"
    stand_in.write_text("# The model was read from a running OpenSeesPy.\n")
    return [f"--model={stand_in}", "--source-option=live=true"]


def _timeout(options: dict[str, Any]) -> float | None:
    timeout = options.get("timeout")
    if timeout is not None and not (isinstance(timeout, (int, float)) and timeout > 0):
        raise InputError(f"timeout must be a positive number of seconds, but is {timeout!r}")
    return timeout


def _run(arguments: list[str], ops: Any, folder: Path, timeout: float | None) -> tuple[int, bytes]:
    with (folder / "stderr").open("wb") as errors:
        # Unbuffered, because a forked child reads the first part of the output and this process the rest.
        process = subprocess.Popen(
            _java.command(arguments),
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=errors,
            env=_java.environment(),
        )
    with process:
        requests, replies = cast(IO[bytes], process.stdout), cast(IO[bytes], process.stdin)
        try:
            output = b"" if ops is None else _live.serve(ops, requests, replies, folder / "opensees.log", timeout)
            replies.close()
            output += requests.read()
            return process.wait(), output
        except BaseException:
            process.terminate()
            raise


def _error(status: int, folder: Path) -> ModecombError:
    said = (folder / "stderr").read_text(encoding="utf-8", errors="replace")
    found = re.search(r"^error: (.*)", said, re.MULTILINE | re.DOTALL)
    message = found.group(1).strip() if found else f"Java, which must be 17 or later, ended with {status}: {said}"
    if status == BAD_INPUT:
        return InputError(message)
    log = folder / "opensees.log"
    lines = log.read_text(errors="replace").splitlines()[-LOG_LINES:] if log.exists() else []
    return ModecombError("\n  ".join([message, *lines]))
