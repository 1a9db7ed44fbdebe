"""Puts modecomb's JARs into the package, building them first where they are out of date."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py
from setuptools.command.sdist import sdist

PLUGIN = Path(__file__).resolve().parent
CHECKOUT = PLUGIN.parent
BUNDLED = Path("src", "modecomb", "home")


def installation() -> Path:
    """Returns the release: that of a source distribution, or else the checkout's."""
    if (PLUGIN / BUNDLED).is_dir():
        return PLUGIN / BUNDLED
    if not (CHECKOUT / "pom.xml").is_file():
        raise SystemExit("error: install modecomb from a wheel, or from the plugin folder of a whole checkout")
    if os.name == "posix":
        command = ["sh", str(CHECKOUT / "modecomb"), "--version"]
    else:
        command = [shutil.which("mvn") or "mvn", "-B", "-q", "-Dmaven.test.skip=true", "-pl", "dist", "-am", "package"]
    if subprocess.run(command, cwd=CHECKOUT, check=False).returncode:
        raise SystemExit("error: cannot build modecomb's JARs, which needs Maven and a JDK 17 or later")
    return CHECKOUT / "dist" / "target" / "modecomb"


def bundle(target: Path) -> None:
    shutil.rmtree(target, ignore_errors=True)
    shutil.copytree(installation(), target)


class BuildWithJars(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        bundle(Path(self.build_lib, "modecomb", "home"))


class SourceWithJars(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        bundle(Path(base_dir) / BUNDLED)


setup(cmdclass={"build_py": BuildWithJars, "sdist": SourceWithJars})
