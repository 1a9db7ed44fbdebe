"""Runs the code cells of a Jupyter notebook, from top to bottom, without Jupyter."""

from __future__ import annotations

import contextlib
import json
import linecache
import os
import re
import runpy
import shlex
import sys
import types
from typing import Any

from modecomb_journal import Journal

# These measure or hide what their code does, so the code alone gives the same model.
WRAPPING_MAGICS = ("time", "timeit", "capture", "prun")
# These change only what is shown.
DISPLAY_MAGICS = ("matplotlib", "config", "load_ext", "autoreload", "precision", "html", "latex", "markdown")
SPECIAL_LINE = re.compile(r"(\s*)(?:[\w, ]+=\s*(?=[%!]))?([%!?].*|(?:pip|conda|cd) .*|ls|pwd|[\w.]+\?\??)\s*$")


class Notebook:
    """Also stands in for IPython's shell, which scripts exported from notebooks call."""

    def __init__(self, names: dict[str, Any], journal: Journal) -> None:
        self.names = names
        self.journal = journal
        names["get_ipython"] = lambda: self

    def run(self, path: str) -> None:
        cells = {f"{path}, cell {number}": text for number, text in enumerate(code_cells(path), 1)}
        for name, text in cells.items():
            linecache.cache[name] = (len(text), None, text.splitlines(True), name)
            self.journal.add("cell", [name, text])
        self.names.setdefault("display", lambda *values, **options: None)
        for name, text in cells.items():
            exec(compile_cell(name, text), self.names)

    def run_line_magic(self, name: str, argument: str = "") -> None:
        if name in WRAPPING_MAGICS:
            exec(re.sub(r"^(-[nr] ?\d+\s+|-\w\s+)*", "", argument), self.names, sys._getframe(1).f_locals)
        elif name == "run":
            self.run_file(*[word for word in shlex.split(argument) if word != "-i"])
        elif name == "cd":
            os.chdir(os.path.expanduser(argument.strip("'\"")))
        elif name == "env" and (setting := re.fullmatch(r"(\w+)[= ]\s*(.*)", argument)):
            os.environ[setting[1]] = setting[2]
        elif name == "pylab":
            exec("from pylab import *", self.names)
        elif name not in DISPLAY_MAGICS:
            self.skip(f"%{name} {argument}")

    def run_cell_magic(self, name: str, argument: str, body: str) -> None:
        if name in WRAPPING_MAGICS:
            exec(body, self.names)
        elif name in ("writefile", "file"):
            *flags, file = shlex.split(argument)
            with open(file, "a" if flags else "w", encoding="utf-8") as out:
                out.write(body)
        elif name not in DISPLAY_MAGICS:
            self.skip(f"%%{name}")

    def magic(self, line: str) -> None:
        self.run_line_magic(*line.lstrip("%").split(None, 1))

    def system(self, command: str) -> None:
        self.skip(f"!{command}")

    def skip(self, line: str) -> None:
        self.journal.add("skipped", [line.strip()])

    def run_file(self, file: str, *arguments: str) -> None:
        path = os.path.abspath(file if os.path.exists(file) else file + ".py")
        if path.endswith(".ipynb"):
            return self.run(path)
        outer, sys.argv = sys.argv, [path, *arguments]
        self.names.update({k: v for k, v in runpy.run_path(path, self.names, "__main__").items() if k[:2] != "__"})
        sys.argv = outer


def code_cells(path: str) -> list[str]:
    try:
        with open(path, encoding="utf-8-sig") as file:
            notebook = json.load(file)
        language = notebook.get("metadata", {}).get("kernelspec", {}).get("language", "python")
        texts = ["".join(cell["source"]) for cell in notebook["cells"] if cell["cell_type"] == "code"]
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise RuntimeError(f"it is not a notebook of format 4 ({error}). Save it again in Jupyter") from None
    if not language.lower().startswith("python"):
        raise RuntimeError(f"its cells are in {language}, and only Python notebooks can be run")
    return [text for text in texts if text.strip()]


def compile_cell(name: str, text: str) -> types.CodeType:
    """Rewrites only the lines that Python rejects, since a continued line may start with % or != too."""
    if magic := re.match(r"(\s*)%%(\w+)(.*)\n?", text):
        body = text[magic.end() :]
        call = f"get_ipython().run_cell_magic({magic[2]!r}, {magic[3]!r}, {body!r})"
        text = "\n" * magic[0].count("\n") + body if magic[2] in WRAPPING_MAGICS else call
    lines = text.split("\n")
    while True:
        try:
            return compile("\n".join(lines), name, "exec", dont_inherit=True)
        except SyntaxError as error:
            index = min(error.lineno or 1, len(lines)) - 1
            special = SPECIAL_LINE.match(lines[index])
            if not special:
                raise
            lines[index] = special[1] + as_python(special[2])


def as_python(line: str) -> str:
    if line.startswith("!"):
        return f"get_ipython().system({line[1:]!r})"
    if line.startswith("?") or line.endswith("?"):
        return "pass"
    with contextlib.suppress(ValueError):
        name, statement = line.split(None, 1)
        if name == "%time":
            return statement
    return f"get_ipython().magic({line!r})"
