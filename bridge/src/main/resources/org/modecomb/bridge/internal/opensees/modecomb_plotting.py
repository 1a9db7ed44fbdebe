"""Stands in for plotting packages that a script imports and that are not installed.

A stand-in accepts any call and draws nothing. It never gives a number or a truth value, so nothing that the
missing package would have computed can reach the model.
"""

from __future__ import annotations

import dis
import importlib.machinery
import sys
import traceback
import types
from collections.abc import Iterator
from typing import Any, NoReturn

from modecomb_journal import Journal

# opstool is not among these, as it also builds sections and loads.
PACKAGES = ["matplotlib", "mpl_toolkits", "seaborn", "scienceplots", "plotly", "pyvista"]
PACKAGES += ["opsvis", "ops_vis", "vfo", "veux", "BraineryWiz", "openseespy.postprocessing"]
# This function of opsvis defines a fibre section in OpenSees.
BUILDING = {"fib_sec_list_to_cmds"}


class Blank:
    """Whatever a missing package would have given: a function, a figure or a pair of axes."""

    def __init__(self, package: str) -> None:
        self._package = package

    def _refuse(self, *arguments: Any) -> NoReturn:
        raise ModuleNotFoundError(f"No module named '{self._package}', and the script needs it for more than plots")

    __bool__ = __float__ = __index__ = __len__ = __eq__ = __lt__ = __gt__ = __le__ = __ge__ = _refuse
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = __neg__ = _refuse

    def __getattr__(self, name: str) -> Blank:
        if name.startswith("__"):
            raise AttributeError(name)
        if name in BUILDING:
            self._refuse()
        return self

    def __call__(self, *arguments: Any, **keywords: Any) -> Blank:
        return self

    __getitem__ = __enter__ = __call__

    def __setitem__(self, key: Any, value: Any) -> None:
        pass

    def __exit__(self, *error: object) -> None:
        pass

    def __format__(self, layout: str) -> str:
        return "?"

    def __iter__(self) -> Iterator[Blank]:
        """Gives as many values as an assignment such as 'figure, axes = ...' wants. A loop's length is unknown."""
        caller = sys._getframe(1)
        operation, count = caller.f_code.co_code[caller.f_lasti : caller.f_lasti + 2]
        if dis.opname[operation] != "UNPACK_SEQUENCE":
            self._refuse()
        return iter([self] * count)


def refuse_blanks(words: tuple[Any, ...]) -> None:
    """OpenSees would pass over an optional argument that it cannot read."""
    for word in words:
        if isinstance(word, Blank):
            word._refuse()


class StandIns:
    """The last of Python's module finders, so it is asked only for what is not installed."""

    def __init__(self, journal: Journal) -> None:
        self.journal = journal
        self.are_in_use = False

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> importlib.machinery.ModuleSpec | None:
        if not any(f"{name}.".startswith(f"{package}.") for package in PACKAGES) or not self.user_imports():
            return None
        return importlib.machinery.ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]

    def user_imports(self) -> bool:
        """An installed package that looks for an optional one must learn that it is missing."""
        files = (frame.f_code.co_filename for frame, _ in traceback.walk_stack(sys._getframe()))
        importer = next(file for file in files if "importlib" not in file and not self.journal.is_ours(file))
        return self.journal.is_users(importer)

    def create_module(self, spec: importlib.machinery.ModuleSpec) -> None:
        return None

    def exec_module(self, module: types.ModuleType) -> None:
        self.are_in_use = True
        vars(module)["__getattr__"] = Blank(module.__name__).__getattr__
        if not isinstance(getattr(sys.modules.get(module.__name__.rpartition(".")[0]), "__loader__", None), StandIns):
            self.journal.add("missing", [module.__name__])
