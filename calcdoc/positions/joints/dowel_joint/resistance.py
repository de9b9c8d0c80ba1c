"""From the shear planes to the resistance of the joint, by each method."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.functions import cos, minimum, total
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.positions.joints.dowel_joint import planes
from calcdoc.positions.joints.dowel_joint.joint import Joint, Layer, Part
from calcdoc.positions.joints.dowel_joint.members import PanelMember
from calcdoc.positions.joints.dowel_joint.planes import Angles, PlaneCapacity, Strengths
from calcdoc.positions.joints.dowel_joint.rope import axial_capacity
from calcdoc.positions.joints.dowel_joint.yield_modes import explain_modes
from calcdoc.standards.annexes.supplements import dowels as national_dowels
from calcdoc.standards.en1995_1_1 import boards, bolts, groups
from calcdoc.standards.en1995_1_1.johansen import Shank
from calcdoc.standards.en1995_1_1.resistances import design_capacity
from calcdoc.standards.literature import weinlinger

_OVERCOUNTED = Text(
    "Die festgelegte wirksame Anzahl gilt je Reihe und ist größer als diese. Die Reihe zählt deshalb voll.",
    "The chosen effective number holds for each row, and exceeds it. The row therefore counts in full.",
)
PER_PLANE = Text("Bemessungswert je Scherfuge", "Design value per shear plane")


@struct
class Resistance:
    """`F_R` is that of the joint, or of a group's governing fastener; `n_ef` is that of the weaker part.

    `R` is that of a fastener on its own.
    """

    planes: Sequence[PlaneCapacity]
    n_ef: Symbol
    F_R: Symbol
    R: Symbol


class Eurocode:
    """The methods with design values. What they share is printed once, where it is first needed."""

    def __init__(self, joint: Joint) -> None:
        self.joint, self.sheet, self.design = joint, joint.sheet, joint.design
        self._k_mod: dict[Part, Symbol] = {}
        self._f_h: Strengths | None = None
        self._n_ef: dict[Part, Symbol] | None = None
        self._n_ef_0: dict[Part, Symbol] = {}

    @cached_property
    def shank(self) -> Shank:
        return self.joint.fastener.shank()

    @cached_property
    def roped_shank(self) -> Shank:
        return replace(self.shank, F_ax=axial_capacity(self.joint))

    @cached_property
    def k_mod(self) -> Symbol:
        each = list(dict.fromkeys(self.k_mod_of(part) for part in self.joint.wood))
        return each[0] if len(each) == 1 else boards.joint_modification_factor(self.sheet, each[0], each[1])

    def k_mod_of(self, part: Part) -> Symbol:
        if not isinstance(part.member, PanelMember) or part.member.panel == "plywood":
            return self.design.k_mod
        if part not in self._k_mod:
            self._k_mod[part] = boards.modification_factor(self.design, part.member.panel, f"k_mod{part.suffix}")
        return self._k_mod[part]

    def prepare(self, *, simplified: bool) -> Shank:
        """Print what does not depend on the angles."""
        shank = self.shank if simplified else self.roped_shank
        if any(plane.steel and plane.steel.outer for plane in self.joint.planes):
            self.joint.d_0  # noqa: B018
        return shank

    def characteristic(
        self, sheet: Sheet, angles: Angles, *, simplified: bool, explained: bool = False
    ) -> list[PlaneCapacity]:
        """`sheet` may be a trial."""
        shank, joint = self.prepare(simplified=simplified), self.joint
        f_h = self._strengths(angles) if sheet is self.sheet else planes.embedment_strengths(sheet, joint, angles)
        found = []
        for plane in joint.planes:
            with planes.plane_scope(sheet, joint, plane, "F_v_Rk") as name:
                found.append(planes.capacity(sheet, joint, plane, f_h, shank, name, simplified=simplified))
                if explained and not simplified:
                    explain_modes(sheet, found[-1], shank, diagram=len(found) == 1)
        sheet.publish(min((capacity.F_v for capacity in found), key=lambda F_v: F_v.value), "F_v_Rk")
        return found

    def resistance(self, found: Sequence[PlaneCapacity], angles: Angles, *, simplified: bool) -> Resistance:
        k_mod, design = self.k_mod, self.design
        gamma = national_dowels.simplified_partial_factor(design) if simplified else design.gamma_M_connection
        values = [
            design_capacity(self.sheet, capacity.F_v.name.replace("Rk", "Rd"), k_mod, capacity.F_v, gamma, PER_PLANE)
            for capacity in found
        ]
        self.sheet.publish(min(values, key=lambda F_v: F_v.value), "F_v_Rd")
        return self._of_joint(found, values, angles)

    def with_factors_first(self, angles: Angles) -> Resistance:
        """Weinlinger's method B: design strengths go into the equations, which lose their factors 1.05 and 1.15."""
        sheet, joint, shank = self.sheet, self.joint, self.prepare(simplified=False)
        text = Text(
            "Die Gleichungen erhalten Bemessungswerte und verlieren dafür die Faktoren 1,05 und 1,15.",
            "The equations take design values, and lose their factors 1.05 and 1.15 in return.",
        )
        sheet.note(text, source=weinlinger.FACTORS_FIRST)
        gamma = self.design.gamma_M_connection
        f_h = {
            part: weinlinger.design_embedment_strength(sheet, f_h_k, self.k_mod_of(part), gamma)
            for part, f_h_k in self._strengths(angles).items()
        }
        text = Text("Ausziehwiderstand, Bemessungswert", "Axial capacity, design value")
        F_ax = shank.F_ax and self.design.connection_value("F_ax_Rd", shank.F_ax, text)
        shank = replace(shank, M_y=weinlinger.design_yield_moment(sheet, shank.M_y), F_ax=F_ax, raised=False)
        found = []
        for plane in joint.planes:
            with planes.plane_scope(sheet, joint, plane, "F_v_Rd") as name:
                found.append(planes.capacity(sheet, joint, plane, f_h, shank, name))
        return self._of_joint(found, [capacity.F_v for capacity in found], angles)

    @cached_property
    def chosen_number(self) -> Symbol | None:
        return self.design.chosen("n_ef", bolts.EFFECTIVE_NUMBER)

    def effective_numbers(self, sheet: Sheet, angles: Angles) -> dict[Part, Symbol]:
        """`sheet` may be a trial."""
        numbers = {}
        for part in self.joint.wood:
            if part.a_1 is None:
                numbers[part] = part.n
            elif chosen := self.chosen_number:
                if chosen.value > part.n.value:
                    self.sheet.notice(_OVERCOUNTED)
                formula, name = minimum(chosen, part.n), f"n_ef{part.suffix}"
                numbers[part] = sheet.step(name, formula, text=bolts.EFFECTIVE_NUMBER)
            else:
                found = bolts.effective_numbers(sheet, part.n, part.a_1, self.joint.d, angles[part], part.suffix)
                numbers[part] = found[1]
                if sheet is self.sheet:
                    self._n_ef_0[part] = found[0]
        return numbers

    def verify_rows(self, force: Expr, angles: Angles, resistance: Resistance) -> None:
        """Of an oblique force, the component along the rows must not exceed what they carry along the grain."""
        group = self.joint.data.is_group
        ratios = [
            force * cos(angles[part]) / ((n_ef_0 / part.n if group else part.m * n_ef_0) * resistance.R)
            for part, n_ef_0 in self._n_ef_0.items()
            if 1e-9 < cos(angles[part]).value < 1
        ]
        if ratios:
            text = Text("Kraftanteil längs der Reihen", "Force component along the rows")
            worst = max(ratios, key=lambda ratio: ratio.value)
            self.sheet.verify("rows", worst, text=text, source=groups.CLAUSE)

    def _strengths(self, angles: Angles) -> Strengths:
        self._f_h = self._f_h or planes.embedment_strengths(self.sheet, self.joint, angles)
        return self._f_h

    def _of_joint(self, found: Sequence[PlaneCapacity], values: Sequence[Symbol], angles: Angles) -> Resistance:
        text = Text("Tragfähigkeit je Verbindungsmittel", "Resistance of one fastener")
        R_d = self.sheet.step("R_d", all_planes(self.joint, values), text=text, source=_planes_source(self.joint))
        self._n_ef = self._n_ef or self.effective_numbers(self.sheet, angles)
        return of_joint(self.joint, found, R_d, self._n_ef, "Rd", groups.ROWS)


def all_planes(joint: Joint, values: Sequence[Expr]) -> Expr:
    """In a joint that is not symmetric, every plane counts as the weakest."""
    if len(values) == 1:
        return joint.n_s * values[0]
    if not joint.symmetric:
        return joint.n_s * minimum(*values)
    return total(plane.count * value for plane, value in zip(joint.planes, values, strict=True))


def of_joint(
    joint: Joint, found: Sequence[PlaneCapacity], R: Symbol, numbers: dict[Part, Symbol], index: str, source: Source
) -> Resistance:
    """In a group every fastener has its own force, so the result is that of one."""
    if joint.data.is_group:
        counts = [n_ef / part.n for part, n_ef in numbers.items()]
        name, text = f"F_ef_{index}", Text("Wirksame Tragfähigkeit des Stifts", "Effective resistance of the fastener")
    else:
        counts = [part.m * n_ef for part, n_ef in numbers.items()]
        name, text = f"F_{index}", Text("Tragfähigkeit des Anschlusses", "Resistance of the joint")
    least = minimum(*counts)
    F_R = joint.sheet.step(name, (least if len(counts) > 1 else counts[0]) * R, text=text, source=source)
    n_ef = list(numbers.values())[least.governing]
    joint.sheet.publish(n_ef, "n_ef")
    return Resistance(found, n_ef, F_R, R)


def plane_share(joint: Joint, found: Sequence[PlaneCapacity]) -> Expr:
    """The greatest part of a fastener's force that passes through one shear plane."""
    if len(found) == 1 or not joint.symmetric:
        return 1 / joint.n_s
    capacities = [one.F_v for one in found]
    return max(capacities, key=lambda F_v: F_v.value) / all_planes(joint, capacities)


def layer_share(joint: Joint, layer: Layer, found: Sequence[PlaneCapacity]) -> Symbol:
    """The part of the force that one such layer takes: that of the shear planes at its faces."""
    text = Text("Anteil der Lage an der Kraft", "The layer's share of the force")
    if len(found) == 1 or not joint.symmetric:
        return joint.sheet.step("xi", (1 if layer.outer else 2) / joint.n_s, text=text)
    by_layers = {frozenset((one.plane.first, one.plane.second)): one.F_v for one in found}
    faces = [
        total(by_layers[frozenset((layer, other))] for other in _neighbours(joint.layers, place))
        for place, known in enumerate(joint.layers)
        if known is layer
    ]
    everything = all_planes(joint, [one.F_v for one in found])
    return joint.sheet.step("xi", max(faces, key=lambda force: force.value) / everything, text=text)


def _neighbours(layers: Sequence[Layer], place: int) -> list[Layer]:
    return [layers[other] for other in (place - 1, place + 1) if 0 <= other < len(layers)]


def _planes_source(joint: Joint) -> Source | None:
    return groups.PLANES if len(joint.layers) > 3 else None
