"""The joint's shear planes: the strengths of their layers, and the capacity of each."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from calcdoc.core.expression import Symbol, constant
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.fasteners.shear_plane import OuterPlate, ShearCapacity, ShearPlane
from calcdoc.positions.joints.dowel_joint.joint import Joint, Part, Plane
from calcdoc.positions.joints.dowel_joint.members import PanelMember
from calcdoc.standards.en1995_1_1 import bolts
from calcdoc.standards.en1995_1_1.johansen import Embedding, Shank

_DENSEST_PLYWOOD = constant(1000, "kg/m³")

Angles = Mapping[Part, Symbol]
Strengths = Mapping[Part, Symbol]


@struct(kw_only=True, slots=False)
class PlaneCapacity(ShearCapacity):
    plane: Plane


def embedment_strengths(sheet: Sheet, joint: Joint, angles: Angles) -> Strengths:
    strengths = {}
    for part in joint.wood:
        rho_k = None if isinstance(part.member, PanelMember) and part.member.panel != "plywood" else part.rho_k
        if part.timber:
            strengths[part] = joint.fastener.embedment_strength(sheet, part.timber, angles[part], part.suffix)
        elif rho_k:
            if (rho_k > _DENSEST_PLYWOOD).holds:
                sheet.limit("density", rho_k <= _DENSEST_PLYWOOD, text=rho_k.text, source=ASSUMPTION)
            strengths[part] = bolts.plywood_embedment_strength(sheet, joint.d, rho_k, part.suffix)
        else:
            thinnest = min((layer.t for layer in joint.layers_of(part)), key=lambda t: t.value)
            strengths[part] = bolts.board_embedment_strength(sheet, joint.d, thinnest, part.suffix)
    return strengths


@contextmanager
def plane_scope(sheet: Sheet, joint: Joint, plane: Plane, name: str) -> Iterator[str]:
    """Where the planes differ, each is a case, and its capacity is numbered. Gives that capacity's name."""
    if len(joint.planes) == 1:
        yield name
        return
    text = Text("Scherfuge zwischen ${a}$ und ${b}$, {count}-mal", "Shear plane between ${a}$ and ${b}$, {count} ×")
    with sheet.case(plane.id, text.format(a=plane.first.t.name, b=plane.second.t.name, count=plane.count)):
        yield f"{name}_{joint.planes.index(plane) + 1}"


def capacity(
    sheet: Sheet, joint: Joint, plane: Plane, f_h: Strengths, shank: Shank, name: str, *, simplified: bool = False
) -> PlaneCapacity:
    plate = OuterPlate(plane.steel.t, joint.d, joint.d_0) if plane.steel and plane.steel.outer else None
    members = tuple(Embedding(f_h[layer.part], layer.t) for layer in plane.wood)
    shear = ShearPlane(members, plate, single=plane.single, inner=not plane.first.outer)
    found = (
        shear.simplified(sheet, joint.design.annex, shank, name)
        if simplified
        else shear.by_johansen(sheet, shank, name)
    )
    return PlaneCapacity(found.F_v, found.members, found.modes, found.beta, plane=plane)
