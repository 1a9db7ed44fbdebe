"""Writes modecomb/_commands.py: a function for each command, with a keyword for each option.

Run it after changing an option, with the package installed from this checkout. A test fails until then.
"""

from __future__ import annotations

import json
import subprocess
import sys
import textwrap
from pathlib import Path
from typing import Any

from modecomb import _server

PLUGIN = Path(__file__).resolve().parent
TARGET = PLUGIN / "src" / "modecomb" / "_commands.py"
HEAD = '''"""A function for each command. plugin/generate_commands.py writes this file from the program's options."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal

from modecomb._call import execute
from modecomb._model import Model, keep
from modecomb._result import Result
from modecomb._types import File, Items, ModelLike, RecordLike, RuleLike, SpectrumLike


def _given(parameters: dict[str, Any]) -> dict[str, Any]:
    """Returns a function's arguments by the keys of their options."""
    keys = {"rule_id": "id", "records": "files"}
    named = {keys.get(name, name): value for name, value in parameters.items() if name != "other"}
    return {**named, **parameters["other"]}
'''
TYPES = {
    "model": "ModelLike",
    "rule": "RuleLike | Sequence[RuleLike]",
    "record": "RecordLike | list[RecordLike]",
    "spectrum": "SpectrumLike",
    "spectrum-y": "SpectrumLike",
    "spectrum-z": "SpectrumLike",
}
JSON_TYPES = {"boolean": "bool", "integer": "int", "number": "float", "string": "str", "array": "Items"}
FILES = {"job", "out", "save", "suite", "solver-library", "python", "ccx"}
FIRST = {
    "model": ("model: ModelLike | None = None, *", "A file, a model from ``load``, or the OpenSeesPy module."),
    "table": ("table: Any = None, *", "The modal peaks: a file, a DataFrame, or a dict of columns."),
    "spectra": ("*spectra: SpectrumLike", "A spectrum, a record, or the two records of a horizontal pair."),
    "files": ("*records: RecordLike", "A record, or its components. Arrays need ``dt`` and ``record_unit``."),
    "id": ("rule_id: str | None = None, *", "The rule to describe in full."),
}
MORE = {
    "rule": " A function of two modes gives their correlation.",
    "spectrum": " Or (periods, accelerations), or a function of the period, in s and g.",
}
JOB = {"key": "job", "description": "A YAML or JSON job file. Keywords override its keys."}


def annotation(key: str, schema: dict[str, Any]) -> list[str]:
    if key in TYPES or key in FILES:
        return [TYPES.get(key, "File")]
    if "anyOf" in schema:
        return [name for choice in schema["anyOf"] for name in annotation(key, choice)]
    if "enum" in schema or "const" in schema:
        return [f"Literal{schema.get('enum') or [schema['const']]}"]
    kinds = schema["type"] if isinstance(schema["type"], list) else [schema["type"]]
    return [JSON_TYPES.get(kind, "Mapping[str, Any]") for kind in kinds]


def function(name: str, summary: str, options: list[dict[str, Any]], returns: str, body: str) -> str:
    schemas = json.loads((PLUGIN.parent / "schemas" / "job.schema.json").read_text(encoding="utf-8"))["properties"]
    first, meaning = FIRST[options[0]["key"]]
    parameters, lines = [first], [f"{first.split(':')[0]}: {meaning}"]
    for option in [*options[1:], JOB]:
        key, keyword = option["key"], option["key"].replace("-", "_")
        if key not in ("format", "show"):
            types = dict.fromkeys(annotation(key, schemas.get(key, {})))
            parameters.append(f"{keyword}: {' | '.join(types)} | None = None")
            text = (
                option["description"]
                .replace("Repeatable.", "A list gives several.")
                .replace("Repeat it", "Give a list")
            )
            words = [word[2:].replace("-", "_") if word.startswith("--") else word for word in text.split()]
            lines.append(f"{keyword}: {' '.join(words)}{MORE.get(key, '')}")
    lines.append("**other: Any further key of a job file, such as ``sums`` for ``sum``.")
    described = "\n".join(
        textwrap.fill(line, 116, initial_indent=" " * 8, subsequent_indent=" " * 12) for line in lines
    )
    return f'''

def {name}({", ".join(parameters)}, **other: Any) -> {returns}:
    """{summary}

    Args:
{described}
    """
    return {body}
'''


def source() -> str:
    with _server.borrowed() as server:
        server.send({})
        commands = {command["name"]: command for command in server.receive()[1]}
    text = HEAD
    for name, command in commands.items():
        body = f'execute("{name}", _given(locals()))'
        text += function(name.replace("-", "_"), command["summary"], command["options"], "Result", body)
    summary = (
        "Read a model once and keep it, so that later calls need no solver.\n\n"
        "    Give any other keyword of ``run`` that the model must be read for, such as ``spectrum_z`` or ``supports``."
    )
    kept = [option for option in commands["modes"]["options"] if option["key"] not in ("save", "damping")]
    text += function("load", summary, kept, "Model", "keep(_given(locals()))")
    formatter = [sys.executable, "-m", "ruff", "format", "--stdin-filename", str(TARGET)]
    return subprocess.run(formatter, input=text, capture_output=True, encoding="utf-8", check=True).stdout


if __name__ == "__main__":
    TARGET.write_text(source(), encoding="utf-8")
