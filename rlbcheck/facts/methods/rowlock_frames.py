"""A wall with no shear panel, as a moment frame."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

from rlbcheck.analysis.braced_bay import Strengths
from rlbcheck.analysis.figures import Constants, Figure
from rlbcheck.analysis.plane_frame import Member, Solution, solve
from rlbcheck.analysis.sections import Materials, Section
from rlbcheck.analysis.terrace import Terrace
from rlbcheck.building.frame import FrameMember
from rlbcheck.building.quantities import Point
from rlbcheck.facts.items import FrameMemberIn, Measured
from rlbcheck.facts.methods import frame_sections as sections
from rlbcheck.facts.methods.frame_members import MemberCheck
from rlbcheck.facts.methods.rowlock_bays import WallDesign
from rlbcheck.facts.openings import least_spandrel_depth
from rlbcheck.facts.units import frames_of, members_of
from rlbcheck.geometry.framing import Column, FrameLine, cross_wall_is_solid, is_solid
from rlbcheck.geometry.row import Row, UnitWall
from rlbcheck.values.numbers import COMPARISONS
from rlbcheck.values.unknown import Truth, Unknown, Value, joined, undefined

_NOT_A_FRAME = undefined("the wall is not a frame")


def known(figure: Figure) -> float:
    assert not isinstance(figure.value, Unknown)
    return figure.value


@dataclass(frozen=True, eq=False)
class FrameDesign:
    whole: Measured
    frame: FrameLine
    walls: Sequence[WallDesign]
    terrace: Terrace
    strengths: Strengths
    code: Constants
    bar_sizes: Sequence[float]

    @property
    def is_needed(self) -> bool:
        return any(not wall.bays for wall in self.walls)

    @property
    def thickness(self) -> float:
        return self.frame.walls[0].reach.thickness

    @property
    def inputs(self) -> list[Figure]:
        constants = ("frame_modulus", "crushing_strain", "stress_block_ratio", "steel_modulus")
        return [
            self.strengths.masonry_design,
            self.strengths.steel_design,
            *(self.code[name] for name in constants),
        ]

    @cached_property
    def members(self) -> list[FrameMemberIn]:
        return list(members_of(self.frame, len(self.terrace.levels)))

    def lacking(self, with_bars: bool = True) -> Unknown | None:
        forms = {"spandrel", *(column.form for column in self.frame.columns)}
        figures = [
            *self.inputs,
            *(figure for wall in self.walls for figure in (*wall.forces, *wall.line_loads)),
        ]
        values = [sections.wanting(self.whole.building.frame, forms, with_bars), *(f.value for f in figures)]
        return joined(values) if any(isinstance(value, Unknown) for value in values) else None

    def stands_for(self, wall: UnitWall) -> bool:
        return (
            any(design.wall is wall and not design.bays for design in self.walls) and self.lacking() is None
        )

    def fact(self, member: FrameMemberIn, name: str) -> Value:
        if name == "is_needed":
            return self.is_needed
        if not self.is_needed:
            return _NOT_A_FRAME
        if (lacking := self.lacking()) is not None:
            return lacking
        check, diameter = self.checks[member], self.given(member).diameter or 0.0
        match name:
            case "fits":
                return self._fits(member)
            case "smallest_bar":
                return check.smallest_bar(self.bar_sizes)
            case "axial_force" | "axial_resistance":
                return check.axial(diameter)[name == "axial_resistance"]
        return check.bending(diameter)[name == "moment_resistance"]

    def column(self, member: FrameMemberIn) -> Column:
        return self.frame.columns[member.position] if member.is_column else sections.SPANDREL

    def given(self, member: FrameMemberIn) -> FrameMember:
        return sections.member_of(self.whole.building.frame, self.column(member).form)

    def section(self, member: FrameMemberIn, diameter: float) -> Section:
        return sections.section_of(self.given(member), self.column(member), self.thickness, diameter)

    @cached_property
    def nodes(self) -> list[Point]:
        heights = [0.0, *(known(level.height) for level in self.terrace.levels)]
        return [(column.at, height) for height in heights for column in self.frame.columns]

    @cached_property
    def model(self) -> list[Member]:
        across, model = len(self.frame.columns), []
        for member in self.members:
            section, top = self.section(member, 0.0), (member.storey + 1) * across + member.position
            if member.is_column:
                model.append(Member(top - across, top, section.area, section.inertia))
            else:
                middle = (self.nodes[top][0] + self.nodes[top + 1][0]) / 2
                wall = next(wall for wall in self.walls if middle <= wall.wall.reach.end)
                model.append(
                    Member(top, top + 1, section.area, section.inertia, known(wall.line_loads[member.storey]))
                )
        return model

    @cached_property
    def solutions(self) -> list[Solution]:
        """The earthquake from the left, then from the right. A level's force is shared by its joints."""
        across = len(self.frame.columns)
        forces = [
            sum(known(wall.forces[level]) for wall in self.walls) for level in range(len(self.terrace.levels))
        ]
        pushes = {node: forces[node // across - 1] / across for node in range(across, len(self.nodes))}
        modulus = known(self.code["frame_modulus"])
        return [
            solve(self.nodes, self.model, {n: way * p for n, p in pushes.items()}, modulus) for way in (1, -1)
        ]

    @cached_property
    def checks(self) -> dict[FrameMemberIn, MemberCheck]:
        masonry, steel, _, strain, block, modulus = map(known, self.inputs)
        materials = Materials(masonry, strain, block, steel, modulus)
        return {
            member: MemberCheck(
                partial(self.section, member), materials, [s.actions[index] for s in self.solutions]
            )
            for index, member in enumerate(self.members)
        }

    def _fits(self, member: FrameMemberIn) -> Truth:
        given, column, plan = self.given(member), self.column(member), self.whole.plan
        if not sections.holds_its_bars(given, column.form, self.thickness):
            return False
        if not member.is_column:
            start, end = (self.frame.columns[member.position + side].at for side in (0, 1))
            depth = least_spandrel_depth(self.whole, plan.storeys[member.storey], self.frame.line, start, end)
            return depth if isinstance(depth, Unknown) else COMPARISONS["<="](given.along or 0.0, depth)
        low, high = sorted(
            column.at + column.sense * side for side in sections.extent(given, column, self.thickness)
        )
        flange = sections.extent(given, column._replace(is_across=not column.is_across), self.thickness)[1]
        has_flange = column.form == "column" or cross_wall_is_solid(plan, self.frame.line, column.at, flange)
        return has_flange and is_solid(plan, self.frame.line, low, high)


def design_frames(
    whole: Measured,
    row: Row,
    walls: Mapping[UnitWall, WallDesign],
    terrace: Terrace,
    strengths: Strengths,
    code: Constants,
    bar_sizes: Sequence[float],
) -> dict[FrameLine, FrameDesign]:
    return {
        frame: FrameDesign(
            whole, frame, [walls[wall] for wall in frame.walls], terrace, strengths, code, bar_sizes
        )
        for frame in frames_of(whole, row)
    }
