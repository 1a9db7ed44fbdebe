"""The modecomb command."""

from __future__ import annotations

import os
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
    return subprocess.run(command, env=_java.environment(), check=False).returncode


if __name__ == "__main__":
    sys.exit(main())
