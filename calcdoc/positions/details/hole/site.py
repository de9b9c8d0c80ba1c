"""What a hole has to know of the beam around it."""

from collections.abc import Callable

from calcdoc.core.expression import Symbol
from calcdoc.core.structs import struct


@struct
class Site:
    """Distances run from the outer edge of the hole or group; `l_z` to the nearest hole outside the group."""

    b: Symbol
    h: Symbol
    l_v: Symbol
    l_A: Symbol
    l_z: Symbol | None = None
    # Whether other loadings give the shear force the other sign, so that the other corners crack.
    reversing: bool = False
    # For the sketch. Unless it is known, the support is drawn where the shear force comes from.
    support_on_left: bool | None = None


@struct
class Forces:
    """At the centre of the hole or group. M sags, V = dM/dx with x to the right, and N pulls."""

    V_d: Symbol
    M_d: Symbol
    N_d: Symbol | None = None
    # V in N and M in Nmm, so many mm to the right of the centre. Without it, V is constant.
    along: Callable[[float], tuple[float, float]] | None = None
    # Whether the edges' forces are the author's, and so may contradict those at the centre.
    typed_edges: bool = False
