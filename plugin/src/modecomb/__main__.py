"""The modecomb command."""

from __future__ import annotations

import os
import signal
import subprocess
import sys

from modecomb import _java
from modecomb._errors import ModecombError


def main() -> int:
    try:
        command = _java.command(sys.argv[1:], terminal=sys.stderr.isatty())
    except ModecombError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    if os.name == "posix":
        os.execve(command[0], command, _java.environment())
    # Java gets Ctrl-C too, and must be left to stop its solver and remove its files.
    signal.signal(signal.SIGINT, lambda *_: None)
    # Java's own command line loses characters outside the code page.
    variables = {**_java.environment(), "MODECOMB_ARGUMENTS": subprocess.list2cmdline(sys.argv[1:])}
    return subprocess.run(command, env=variables, check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
