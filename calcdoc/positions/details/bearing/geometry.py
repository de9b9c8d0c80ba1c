"""A bearing's dimensions, as they stand on the sheet."""

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct


@struct
class Contact:
    """`alpha` is None across the grain."""

    b: Symbol
    h: Symbol
    b_c: Symbol
    l: Symbol
    a: Symbol
    l_1: Symbol
    alpha: Symbol | None
    F_d: Symbol


@struct
class Grid:
    """The screws, centred under the contact area."""

    d: Symbol
    l_s: Symbol
    n_0: Symbol
    n_90: Symbol
    a_1: Symbol | None
    a_2: Symbol | None
