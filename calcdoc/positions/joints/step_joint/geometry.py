"""A step joint's dimensions, as they stand on the sheet."""

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct


@struct
class Geometry:
    b: Symbol
    h: Symbol
    h_D: Symbol
    gamma: Symbol
    t_v: Symbol
    l_v: Symbol
    t_H: Symbol | None
