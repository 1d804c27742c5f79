"""The quantities of a building file. The bounds catch a wrong unit; they are not design limits."""

from dataclasses import dataclass
from typing import Annotated, Any

from rlbcheck.parsing.fields import Quantity, Reader, WholeNumber
from rlbcheck.values.errors import FieldError

COORDINATE = Quantity("m", -20_000_000, 20_000_000)


@dataclass(frozen=True)
class _Point(Reader):
    def validate(self, value: object) -> tuple[float, float]:
        if not isinstance(value, list | tuple):
            return self.read(str(value))
        if len(value) != 2:
            cause = " Inside [...] a decimal comma splits a number in two." if len(value) > 2 else ""
            raise FieldError(f"A point has 2 numbers, not {len(value)}.{cause}", "Write it like [2.5, 0].")
        return COORDINATE.validate(value[0]), COORDINATE.validate(value[1])

    def read(self, text: str) -> tuple[float, float]:
        raise FieldError("This is not a point.", "Write x and y in square brackets, like [2.5, 0].")

    def write(self, value: tuple[float, float]) -> list[str]:
        return [COORDINATE.write(coordinate) for coordinate in value]

    def json_schema(self) -> dict[str, Any]:
        return {"type": "array", "items": COORDINATE.json_schema(), "minItems": 2, "maxItems": 2}


Point = Annotated[tuple[float, float], _Point()]

Thickness = Annotated[float, Quantity("mm", 40, 2000)]
ThinLayer = Annotated[float, Quantity("mm", 0.5, 200)]
BarDiameter = Annotated[float, Quantity("mm", 2, 50)]
BarSpacing = Annotated[float, Quantity("mm", 40, 30_000)]
BarCount = Annotated[int, WholeNumber(0, 40)]

Height = Annotated[float, Quantity("m", 0.05, 12)]
Upstand = Annotated[float, Quantity("m", 0, 12)]
Distance = Annotated[float, Quantity("m", 0, 250)]
PlanSize = Annotated[float, Quantity("m", 1, 100)]
MemberSize = Annotated[float, Quantity("m", 0.02, 3)]
SmallLength = Annotated[float, Quantity("m", 0, 0.9)]

Strength = Annotated[float, Quantity("MPa", 0.1, 200)]
AreaLoad = Annotated[float, Quantity("kPa", 0, 40)]
Share = Annotated[float, Quantity("%", 0, 100)]
LineForce = Annotated[float, Quantity("kN/m", 0, 5000)]
Slope = Annotated[float, Quantity("%", 0, 200)]
Offset = Annotated[float, Quantity("mm", 0, 1000)]
