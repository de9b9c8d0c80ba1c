"""A notch's dimensions, as they stand on the sheet."""

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct


@struct
class Geometry:
    b: Symbol
    h: Symbol
    h_ef: Symbol
    x: Symbol
    i: Symbol
    l_b: Symbol | None
    opposite: bool
    uplift: bool

    @property
    def splits(self) -> bool:
        """Whether the reaction pulls the corner open, which also puts a tapered edge in tension."""
        return self.opposite == self.uplift
