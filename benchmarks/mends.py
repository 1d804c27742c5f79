"""What mends add to the time of a command. Run alone as `python -m benchmarks.mends`."""

import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Sequence
from pathlib import Path

import yaml

from benchmarks.houses import EXAMPLES, grid

_ROUNDS = 5
# Rooms across, rooms deep and storeys, by the number of walls.
_BLOCKS = {34: (3, 2, 2), 290: (6, 4, 5)}


def write_block(folder: Path, walls: int) -> Path:
    """A block with thin walls and ill-placed openings in every storey, so that it needs many mends."""
    path, block = folder / f"block-{walls}.yaml", grid(random.Random(walls), *_BLOCKS[walls])
    path.write_text(yaml.dump(block, Dumper=yaml.CSafeDumper, default_flow_style=None, sort_keys=False))
    return path


def _clock() -> float:
    """The processor time of finished commands, which other work disturbs least. Windows does not give it."""
    times = os.times()
    return times.children_user + times.children_system if os.name == "posix" else time.perf_counter()


def _totals(commands: Sequence[Sequence[object]], copy: Path) -> list[float]:
    totals = [0.0] * len(commands)
    for _ in range(_ROUNDS):
        for index, command in enumerate(commands):
            copy.unlink(missing_ok=True)
            start = _clock()
            arguments = [sys.executable, "-m", "rlbcheck", *map(str, command)]
            done = subprocess.run(arguments, capture_output=True, check=False)
            totals[index] += _clock() - start
            if done.returncode not in (0, 1, 3):
                raise RuntimeError(done.stderr.decode())
    return totals


def mend_ratios(scratch: Path) -> Iterator[tuple[str, float, str, float]]:
    mpazi, report, copy = EXAMPLES / "mpazi.yaml", scratch / "report.html", scratch / "mended.yaml"
    plain, mended = _totals([("check", mpazi), ("check", mpazi, "-o", report)], copy)
    yield "HTML report of Mpazi / plain check", mended / plain, "<=", 3

    few, many = _BLOCKS
    blocks = [write_block(scratch, walls) for walls in _BLOCKS]
    for name, command, out in (("HTML report", "check", report), ("fix", "fix", copy)):
        small, large = _totals([(command, block, "-o", out) for block in blocks], copy)
        yield f"{name} of {many} walls / {few} walls", large / small, "<=", round(many / few, 2)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        for title, ratio, bound, target in mend_ratios(Path(folder)):
            print(f"{title:44}{ratio:6.2f}   target {bound} {target}", flush=True)
