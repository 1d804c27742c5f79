"""Small buildings to test with, and ways to read their results."""

import copy
import json
from pathlib import Path

import yaml

import rlbcheck
from rlbcheck.checking.assessment import assess
from rlbcheck.files.submission import submission_from_data
from rlbcheck.masonry_vocabulary import MASONRY

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "examples"
MPAZI = EXAMPLES / "mpazi.yaml"
PASSING = EXAMPLES / "passing-terrace.yaml"
L_HOUSE = EXAMPLES / "l-shaped-house.yaml"
FRAMED = EXAMPLES / "framed-terrace.yaml"
BLOCK = EXAMPLES / "five-storey-block.yaml"
OFFICE = EXAMPLES / "office.yaml"
BUILDINGS = sorted(
    path
    for path in EXAMPLES.rglob("*.yaml")
    if path.name not in ("ruleset.yaml", "materials.yaml", OFFICE.name)
)


def example(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def wall(name, start, end, *openings, thickness=240, **more):
    return {
        "id": name,
        "from": list(start),
        "to": list(end),
        "thickness": thickness,
        "openings": list(openings),
        **more,
    }


def window(at, width=1.0, height=1.2, sill=0.9):
    return {"kind": "window", "at": at, "width": width, "height": height, "sill": sill}


def door(at, width=1.0, height=2.0):
    return {"kind": "door", "at": at, "width": width, "height": height}


def loop(*corners, thickness=240):
    ends = zip(corners, [*corners[1:], corners[0]], strict=True)
    return [wall(f"W{number}", a, b, thickness=thickness) for number, (a, b) in enumerate(ends, 1)]


def box(x=10, y=6, thickness=240):
    return loop((0, 0), (x, 0), (x, y), (0, y), thickness=thickness)


def house(*storeys, **more):
    """A building from a list of walls for each storey."""
    names = ["Ground", "First", "Second", "Third", "Fourth", "Fifth"]
    return {
        "storeys": [{"name": n, "height": 3, "walls": w} for n, w in zip(names, storeys, strict=False)],
        **more,
    }


def wall_by_wall(building):
    """A terrace, with each of its walls given."""
    building = copy.deepcopy(building)
    terrace = building.pop("terrace")
    width, length, thickness = (float(terrace[key].split()[0]) for key in ("width", "length", "thickness"))
    xs = [round(unit * width, 3) for unit in range(terrace["units"] + 1)]
    for storey in building["storeys"]:
        sides = {
            name: [{**o, "at": o["at"] + x} for x in xs[:-1] for o in listed]
            for name, listed in storey.pop("openings").items()
        }
        storey["slab"]["span"] = "x"
        storey["walls"] = [
            wall("front", (0, 0), (xs[-1], 0), *sides["front"], thickness=thickness),
            wall("back", (0, length), (xs[-1], length), *sides["back"], thickness=thickness),
            *(wall(f"cross-{n}", (x, 0), (x, length), thickness=thickness) for n, x in enumerate(xs, 1)),
        ]
    return building


def changed(building, changes):
    """A copy with new values, by paths such as storeys.0.height. None removes; a path ending in + appends."""
    building = json.loads(json.dumps(building))
    for path, value in changes.items():
        *steps, last = (int(step) if step.lstrip("-").isdigit() else step for step in path.split("."))
        node = building
        for step in steps:
            node = node[step] if isinstance(step, int) else node.setdefault(step, {})
        if last == "+":
            node += value
        elif value is None:
            node.pop(last)
        else:
            node[last] = value
    return building


def unmet(building, rules=None):
    """The verdict, and the conditions and rules that are not met, without advice."""
    report = rlbcheck.check(building, rules).to_dict()
    found = (rule for each in (report["conditions"], *report["rulesets"]) for rule in each["rules"])
    broken = (rule for rule in found if rule["status"] in ("fail", "missing") and rule["level"] != "advisory")
    return report["verdict"], {rule["id"] for rule in broken}


def facts(building, name):
    """A fact, in base units, for every element that has it."""
    fact = MASONRY.facts[name]
    root = assess(submission_from_data(building), []).root
    elements = [root] if fact.kind == "building" else root.members[fact.kind]
    return [
        element.unknown if element.unknown is not None else fact.read(element.item) for element in elements
    ]


def results(building, rules=None):
    report = rlbcheck.check(building, rules).to_dict()
    return {rule["id"]: rule for rule_set in report["rulesets"] for rule in rule_set["rules"]}


def result(building, rule):
    return results(building, rule.partition(".")[0])[rule]


def values(building, rule):
    return [finding["value"] for finding in result(building, rule)["findings"]]
