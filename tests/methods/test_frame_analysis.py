import random

import pytest
from Pynite import FEModel3D
from pytest import approx

from rlbcheck.methods.rowlock.frames.plane_frame import Member, solve
from rlbcheck.methods.rowlock.frames.section_capacity import (
    Materials,
    axial_limits,
    flanged,
    moment_limits,
    rectangular,
)

MODULUS = 5e6


def random_frame(seed):
    rng = random.Random(seed)
    xs, ys = ([0.0] for _ in range(2))
    for marks, most in ((xs, 5), (ys, 3)):
        for _ in range(rng.randint(1, most)):
            marks.append(marks[-1] + rng.uniform(2.3, 5))
    nodes = [(x, y) for y in ys for x in xs]
    members = []
    for top in range(len(xs), len(nodes)):
        members.append(Member(top - len(xs), top, rng.uniform(0.1, 0.4), rng.uniform(0.003, 0.05)))
        if top % len(xs):
            members.append(
                Member(top - 1, top, rng.uniform(0.1, 0.4), rng.uniform(0.003, 0.05), rng.uniform(0, 15))
            )
    return nodes, members, {node: rng.uniform(-10, 30) for node in range(len(xs), len(nodes))}


def in_pynite(nodes, members, pushes):
    model = FEModel3D()
    model.add_material("masonry", MODULUS, 2e6, 0.25, 0)
    for index, (x, y) in enumerate(nodes):
        model.add_node(f"N{index}", x, y, 0)
        model.def_support(f"N{index}", y == 0, y == 0, True, True, True, y == 0)
    for index, member in enumerate(members):
        model.add_section(f"S{index}", member.area, member.inertia, member.inertia, 1)
        model.add_member(f"M{index}", f"N{member.start}", f"N{member.end}", "masonry", f"S{index}")
        if member.load:
            model.add_member_dist_load(f"M{index}", "FY", -member.load, -member.load)
    for node, push in pushes.items():
        model.add_node_load(f"N{node}", "FX", push)
    model.analyze_linear()
    return model


@pytest.mark.parametrize("seed", range(10))
def test_the_solver_agrees_with_pynite_and_is_in_equilibrium(seed):
    nodes, members, pushes = random_frame(seed)
    ours, theirs = solve(nodes, members, pushes, MODULUS), in_pynite(nodes, members, pushes)
    assert ours.sways == approx([node.DX["Combo 1"] for node in theirs.nodes.values()], rel=0.005)
    for actions, member in zip(ours.actions, theirs.members.values(), strict=True):
        assert actions.axial == approx(member.axial(0), rel=0.005)
        for along in (0, actions.length / 2, actions.length * 0.999):
            # PyNite counts a sagging moment as negative.
            assert actions.moment_at(along) == approx(-member.moment("Mz", along), rel=0.005)
    weights = [
        (m.load * a.length, (nodes[m.start][0] + nodes[m.end][0]) / 2)
        for m, a in zip(members, ours.actions, strict=True)
    ]
    reactions = ours.reactions
    assert sum(r[0] for r in reactions.values()) == approx(-sum(pushes.values()))
    assert sum(r[1] for r in reactions.values()) == approx(sum(weight for weight, _ in weights))
    overturning = sum(push * nodes[n][1] for n, push in pushes.items()) + sum(
        weight * x for weight, x in weights
    )
    assert sum(r[2] + r[1] * nodes[n][0] for n, r in reactions.items()) == approx(overturning)


def test_the_mpazi_columns_carry_the_printed_line_load():
    nodes = [(4.5 * x, y) for y in (0, 2.5) for x in range(5)]
    members = [
        *(Member(n, n + 5, 0.3, 0.02) for n in range(5)),
        *(Member(n, n + 1, 0.23, 0.02, 10.7) for n in range(5, 9)),
    ]
    assert sum(actions.axial for actions in solve(nodes, members, {5: 100}, MODULUS).actions[:5]) == approx(
        192.6
    )


# fd 2.5 MPa and fyd 400 MPa, so that 200 mm2 of steel pulls 80 kN.
MATERIALS = Materials(2500, 0.0035, 0.8, 400_000, 2e8)
BAR = [(0.9, 200e-6)]


@pytest.mark.parametrize(
    ("section", "squash", "bending"),
    [
        # Block 80 / (2500 x 0.2) = 0.16 m deep: 80 x (0.9 - 0.08).
        (rectangular(1.0, 0.2, BAR), 0.2 * 2500 + 80, 65.6),
        # The 0.6 m flange is in compression: block 0.0533 m.
        (flanged(1.0, 0.2, 0.6, 0, BAR), 0.28 * 2500 + 80, 80 * (0.9 - 0.08 / 3)),
        # The flange is at mid-depth, clear of the block.
        (flanged(1.0, 0.2, 0.6, 0.4, BAR), 0.28 * 2500 + 80, 65.6),
        # A spandrel: with the axis at 0.11695 m the top bar is at 101.5 MPa, and 46.8 + 20.3 = 67.1 kN.
        (rectangular(1.1, 0.2, [(0.1, 200e-6), (1.0, 167.7e-6)]), 550 + 147.08, 46.78 * 0.9532 + 20.3 * 0.9),
    ],
    ids=["rectangle", "L", "T", "spandrel"],
)
def test_an_envelope_matches_hand_values(section, squash, bending):
    pull = 400_000 * sum(area for _, area in section.bars)
    assert axial_limits(section, MATERIALS) == approx((-pull, squash))
    assert moment_limits(section, MATERIALS, 0)[1] == approx(bending, rel=1e-3)
    assert moment_limits(section, MATERIALS, squash * 1.001) is None
    assert moment_limits(section, MATERIALS, -pull * 1.001) is None


def test_the_tips_of_an_envelope_are_the_moments_of_the_steel_alone():
    section = rectangular(1.0, 0.2, BAR)
    assert moment_limits(section, MATERIALS, -80) == approx((32, 32), abs=1e-6)
    assert moment_limits(section, MATERIALS, 580) == approx((-32, -32), abs=1e-6)
