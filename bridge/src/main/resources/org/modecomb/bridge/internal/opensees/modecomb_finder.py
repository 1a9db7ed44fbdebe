"""Tells modecomb whether this Python can find OpenSeesPy or a Tcl OpenSees, and where its shared library is."""

from __future__ import annotations

import importlib.util
import os
import sys
import sysconfig


def shared_library() -> str | None:
    if sys.platform == "win32":
        names = [os.path.join(sys.base_prefix, f"python{sys.version_info[0]}{sys.version_info[1]}.dll")]
    elif sysconfig.get_config_var("Py_ENABLE_SHARED"):
        folders = [sysconfig.get_config_var("LIBDIR") or "", os.path.join(sys.base_prefix, "lib")]
        names = [os.path.join(folder, sysconfig.get_config_var("INSTSONAME")) for folder in folders]
    else:
        names = []
    return next(filter(os.path.isfile, names), None)


def has_opensees(script_folder: str) -> bool:
    """Looks without importing. A build from source is a module named opensees, often beside the script."""
    sys.path.insert(0, script_folder)
    built = importlib.util.find_spec("opensees")
    return bool(importlib.util.find_spec("openseespy") or (built and built.submodule_search_locations is None))


def has_tcl_opensees() -> bool:
    """PyPI's package named opensees runs Tcl scripts when it is run as a module."""
    package = importlib.util.find_spec("opensees")
    folders = (package and package.submodule_search_locations) or []
    return any(os.path.isfile(os.path.join(folder, "__main__.py")) for folder in folders)


if __name__ == "__main__":
    # A pipe has the system's encoding, but modecomb reads these paths as UTF-8.
    sys.stdout.reconfigure(encoding="utf-8", errors="surrogateescape")  # type: ignore[union-attr]
    print(f"modecomb:executable={sys.executable}")
    if library := shared_library():
        print(f"modecomb:library={library}")
    if has_tcl_opensees():
        print("modecomb:tcl=yes")
    if has_opensees(sys.argv[1]):
        print("modecomb:opensees=yes")
