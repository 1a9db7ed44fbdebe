"""A model that is read once and kept, for many analyses."""

from __future__ import annotations

import os
import shutil
import tempfile
import weakref
from pathlib import Path
from typing import Any

from modecomb._call import execute
from modecomb._options import is_text
from modecomb._result import Result


class Model(os.PathLike[str]):
    """A modal model from :func:`load`. Pass it to any function that takes a model.

    It is an archive in a temporary folder, so it outlives a crash, and other processes can use it for as long as this
    object exists.

    Attributes:
        modes: its periods, mass participation and shapes.
    """

    __module__ = "modecomb"

    def __init__(self, archive: Path, modes: Result) -> None:
        self._archive = archive
        self.modes = modes

    def __fspath__(self) -> str:
        return str(self._archive)

    def __repr__(self) -> str:
        return repr(self.modes)

    def _repr_html_(self) -> str:
        return self.modes._repr_html_()

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the model to a ``.npz`` archive of your own."""
        execute("modes", {"model": self, "save": path})


def keep(keywords: dict[str, Any]) -> Model:
    folder = Path(tempfile.mkdtemp(prefix="modecomb-"))
    source = keywords.get("model")
    archive = folder / f"{Path(source).stem if source is not None and is_text(source) else 'model'}.npz"
    try:
        model = Model(archive, execute("modes", {**keywords, "save": archive}, stacklevel=4))
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    model.modes.facts.pop("saved", None)
    weakref.finalize(model, _remove, folder, os.getpid())
    return model


def _remove(folder: Path, owner: int) -> None:
    """A fork has a copy of the object, but the folder is its parent's."""
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)
