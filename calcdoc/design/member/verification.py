"""A member's section under forces that act together. The timber brings the situation and the load duration."""

from collections.abc import Collection, Mapping
from dataclasses import field

from calcdoc.core.expression import Symbol
from calcdoc.core.functions import magnitude
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.design.member.buckling import Buckling
from calcdoc.standards.en1995_1_1 import members, sections
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.en1995_1_1.sections import Stress

VERIFICATIONS = ("buckling", "compression", "tension", "bending", "lateral_buckling", "shear")
NO_SHEAR_FORCE = Text("Schub: $V_d$ fehlt", "Shear: $V_d$ is not given")


@struct
class Forces:
    """`N` counts by its size, as tension if it `pulls`. `M` is by axis. `lasting` is the part of `N` that creeps."""

    N: Symbol | None = None
    pulls: bool = False
    M: Mapping[str, Symbol] = field(default_factory=dict)
    V: Symbol | None = None
    lasting: Symbol | None = None


@struct
class Member:
    """What does not depend on the forces. Without `buckling` and `k_crit`, only the section is verified.

    `W` and `k_h` are by axis, and `k_h` has "t" for tension.
    The symbols of a member that bends `in_plane` have no index for the axis.
    """

    b: Symbol
    h: Symbol
    A: Symbol | None = None
    W: Mapping[str, Symbol] = field(default_factory=dict)
    k_h: Mapping[str, Symbol] = field(default_factory=dict)
    k_l: Symbol | None = None
    buckling: Buckling | None = None
    k_crit: Symbol | None = None
    strong: str = "y"
    in_plane: bool = False
    prints_axial_capacity: bool = False
    # Whether an axial force is also verified alone, where its interaction with bending covers that.
    axial_alone: bool = True
    # How far along h the centroid lies from the axial force, as after a fire on one edge.
    shift: Symbol | None = None

    def verify(self, timber: Timber, forces: Forces, wanted: Collection[str] = VERIFICATIONS) -> None:
        """`wanted` holds the ids of the verifications to work."""
        if (forces.N or forces.M) and set(wanted) - {"shear"}:
            self._verify_normal_stresses(timber, forces, set(wanted))
        if forces.V and "shear" in wanted:
            members.verify_shear(timber, forces.V, self.b, self.h)

    def _verify_normal_stresses(self, timber: Timber, forces: Forces, wanted: set[str]) -> None:
        sheet, N = timber.sheet, forces.N if forces.N and forces.N.value else None
        pressed = bool(N) and not forces.pulls
        factors = self.buckling.factors(timber.design, N, forces.lasting) if self.buckling and N and pressed else None
        axial = self._axial(timber, N, pulls=forces.pulls) if N else None
        moments = {**forces.M, **self._shifted(sheet, N, forces.M.get("y"))}
        bent = {
            axis: sections.bending(timber, "" if self.in_plane else axis, M, self.W[axis], self.k_h.get(axis))
            for axis, M in sorted(moments.items())
        }
        if of_the_section := wanted - {"shear", "lateral_buckling"}:
            if axial and factors and not factors.stocky:
                _verify_buckling(sheet, axial, bent, factors.k_c)
            else:
                sections.verify_section(sheet, axial, bent, in_tension=not pressed, alone=self.axial_alone or not bent)
        if self.k_crit and self.strong in bent and "lateral_buckling" in wanted:
            weak = sections.OTHER_AXIS[self.strong]
            if axial and factors:
                k_c = factors.k_c[self.strong], factors.k_c[weak]
                sections.verify_lateral_buckling_in_compression(
                    sheet, axial, bent[self.strong], bent.get(weak), self.k_crit, k_c
                )
            elif self.k_crit.value < 1 or not of_the_section:
                sections.verify_lateral_buckling(sheet, bent[self.strong], self.k_crit, bent.get(weak))

    def _shifted(self, sheet: Sheet, N: Symbol | None, M: Symbol | None) -> dict[str, Symbol]:
        """The moment of the shift is added by its size."""
        if not (N and self.shift):
            return {}
        moment, text = magnitude(N) * self.shift, Text("Moment mit Versatz", "Moment with the shift")
        return {"y": sheet.step("M_e_d", magnitude(M) + moment if M else moment, text=text)}

    def _axial(self, timber: Timber, N: Symbol, *, pulls: bool) -> Stress:
        A, k_l = self.A, self.k_l if pulls else None
        assert A
        k_h = self.k_h.get("t") if pulls else None
        stress = sections.tension(timber, N, A, k_l, k_h) if pulls else sections.compression(timber, N, A)
        if self.prints_axial_capacity:
            capacity = (k * A if (k := k_l or k_h) else A) * timber.characteristic("f_t_0_k" if pulls else "f_c_0_k")
            timber.sheet.step("N_Rk", capacity, text=Text("Charakteristische Tragfähigkeit", "Characteristic capacity"))
            text = Text("Tragfähigkeit bei Normalkraft allein", "Capacity for axial force alone")
            timber.sheet.step("N_Rd", A * stress.f, text=text)
        return stress


def _verify_buckling(sheet: Sheet, axial: Stress, bent: Mapping[str, Stress], k_c: Mapping[str, Symbol]) -> None:
    """A member that is held along its length has no factor about z."""
    if "z" in k_c:
        sections.verify_buckling(sheet, axial, bent, k_c)
    else:
        sections.verify_buckling_about_y(
            sheet, axial, bent.get("y"), k_c["y"], Text("Knicken um y", "Buckling about y")
        )
