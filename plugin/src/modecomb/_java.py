"""Starts the Java program that this package carries."""

from __future__ import annotations

import importlib.util
import os
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from modecomb._errors import ModecombError

HOME = Path(__file__).resolve().parent / "home"


def command(arguments: Sequence[str], terminal: bool = False) -> list[str]:
    java_home = os.environ.get("JAVA_HOME")
    java = (java_home and shutil.which(os.path.join(java_home, "bin", "java"))) or shutil.which("java")
    if not java:
        raise ModecombError("cannot find java. Install Java 17 or later, and put it on the path or set JAVA_HOME")
    jar = next(HOME.glob("lib/modecomb-cli-*.jar"), None)
    if jar is None:
        raise ModecombError(f"the JARs are not in {HOME}: install modecomb with pip, and not as editable")
    options = ["-XX:+UseSerialGC", "-XX:-UsePerfData", f"-Dmodecomb.terminal={str(terminal).lower()}"]
    return [java, *options, *os.environ.get("MODECOMB_JAVA_OPTS", "").split(), "-jar", str(jar), *arguments]


def environment() -> dict[str, str]:
    """Returns the variables, so that model scripts run in this Python if it has OpenSeesPy."""
    variables = dict(os.environ)
    if sys.executable and ("openseespy" in sys.modules or importlib.util.find_spec("openseespy")):
        variables.setdefault("MODECOMB_PYTHON", sys.executable)
    return variables
