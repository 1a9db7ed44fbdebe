"""Writes down what a user's script does. The Java class JournalEntry describes the entries."""

from __future__ import annotations

import contextlib
import os
import site
import sys
import sysconfig
import traceback
from collections.abc import Iterable
from typing import Any

ENTRY, FIELD, FRAME = "\x1d", "\x1f", "\x1c"
SYSTEM_FOLDERS = ["/proc", "/sys", "/dev", "/etc", "/usr/share", "/usr/lib", "/var/cache", "/System", "/Library"]
SETTINGS_FOLDERS = ["~/.cache", "~/.config", "~/.matplotlib", "~/.fonts", "~/.local/share/fonts", "~/Library/Fonts"]


class Journal:
    """The entries that modecomb has not read yet."""

    def __init__(self) -> None:
        self.entries: list[str] = []
        self.files: set[str] = set()
        self.module_count = 0
        folders = [sysconfig.get_path(name) for name in ("stdlib", "platstdlib", "purelib", "platlib")]
        folders += [site.getusersitepackages(), os.environ.get("SYSTEMROOT", ""), os.path.dirname(__file__)]
        folders += [*SYSTEM_FOLDERS, *map(os.path.expanduser, SETTINGS_FOLDERS)]
        self.installed = tuple(os.path.join(os.path.normcase(folder), "") for folder in folders if folder)

    def add(self, name: str, words: Iterable[object] = (), stack: str = "") -> None:
        self.entries.append(FIELD.join([name, stack, *map(str, words)]))

    def take(self) -> str:
        # A module that came from its cached bytecode was never opened.
        if len(sys.modules) != self.module_count:
            self.module_count = len(sys.modules)
            for module in list(sys.modules.values()):
                with contextlib.suppress(Exception):
                    self.add_file("read", object.__getattribute__(module, "__dict__")["__file__"])
        entries, self.entries = self.entries, []
        return ENTRY.join(entries)

    def stack(self) -> str:
        """Returns the calls that are under way in the user's own files, innermost first."""
        return FRAME.join(
            f"{line} {frame.f_code.co_name} {frame.f_code.co_filename}"
            for frame, line in traceback.walk_stack(sys._getframe())
            if self.is_users(frame.f_code.co_filename)
        )

    @staticmethod
    def is_ours(file: str) -> bool:
        """Tells modecomb's own files, and code that has no file."""
        return os.path.basename(file).startswith(("modecomb_", "<"))

    def is_users(self, file: str) -> bool:
        """Tells the user's own files from those of Python, its packages and the system."""
        path = os.path.normcase(file)
        packaged = "site-packages" in path or "dist-packages" in path or "__pycache__" in path
        return not (packaged or path.startswith(("<", *self.installed)))

    def add_file(self, access: str, file: Any) -> None:
        """Notes the first access to a file: one that the script writes before reading it is no input."""
        path = os.path.abspath(os.fsdecode(file))
        if path not in self.files:
            self.files.add(path)
            if self.is_users(path):
                self.add(access, [path])

    def audit(self, event: str, arguments: tuple[Any, ...]) -> None:
        """Python calls this for each file that is opened, by whatever library."""
        if event == "open" and not isinstance(arguments[0], int):
            with contextlib.suppress(Exception):
                self.add_file("wrote" if arguments[2] & (os.O_WRONLY | os.O_TRUNC) else "read", arguments[0])
