"""Run rlbcheck from this folder with nothing installed but Python.

    python run.py check examples/mpazi.yaml     any rlbcheck command
    python run.py test                          the tests
    python run.py bench                         the benchmarks

The first run makes a private environment in .venv and installs what it needs. Later runs are offline.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
OLDEST_PYTHON = (3, 11)
UNUSABLE = 2
# The module that each runs. Each has an extra of its own name.
TASKS = {"test": "pytest", "bench": "benchmarks"}


def prepare(extras: str) -> None:
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    receipt = ENVIRONMENT / f"installed-{extras}"
    if PYTHON.exists() and receipt.exists() and receipt.read_text() == wanted:
        return
    print("Setting up .venv. This needs the network, once.", file=sys.stderr)
    if not PYTHON.exists():
        venv.create(ENVIRONMENT, with_pip=True)
    target = f".[{extras}]"
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", target]
    subprocess.run(install, cwd=ROOT, stdout=sys.stderr, check=True)
    receipt.write_text(wanted)


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        print("rlbcheck needs Python {}.{} or newer.".format(*OLDEST_PYTHON), file=sys.stderr)
        return UNUSABLE
    task = TASKS.get(arguments[0]) if arguments else None
    try:
        prepare(arguments[0] if task else "all")
    except (OSError, subprocess.CalledProcessError):
        print("The set-up failed. Check the network, delete .venv, and run this again.", file=sys.stderr)
        return UNUSABLE
    module = [task, *arguments[1:]] if task else ["rlbcheck", *arguments]
    with subprocess.Popen([str(PYTHON), "-m", *module], cwd=ROOT if task else None) as child:
        while True:
            try:
                return child.wait()
            except KeyboardInterrupt:
                continue  # The child has had it too, and is tidying up.


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
