"""The cut edge, lateral buckling, shear and bearing of a shaped beam, each at the place where it governs."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import product

from calcdoc.analysis.patterns import Place
from calcdoc.analysis.shaped import weighted_peak
from calcdoc.core.expression import Symbol, constant
from calcdoc.core.functions import magnitude, maximum
from calcdoc.core.quantity import Quantity
from calcdoc.core.sources import ASSUMPTION
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.design.fire.spans import verify_in_fire
from calcdoc.design.member.properties import section_modulus
from calcdoc.design.member.verification import Forces
from calcdoc.design.spans import restraints
from calcdoc.design.spans.analysis import Peak
from calcdoc.design.spans.bearing import Bearing
from calcdoc.design.spans.passed_on import pass_on_force
from calcdoc.design.spans.sketch import metres
from calcdoc.design.spans.strength import Strength, Task
from calcdoc.positions.members.shaped_beam import apex_zone
from calcdoc.positions.members.shaped_beam.model import Model
from calcdoc.standards.en1990.combinations import Combination
from calcdoc.standards.en1995_1_1 import apex, members, sections
from calcdoc.standards.en1995_1_1.design_values import Timber

_IDS = ("cut_edge", "bending", *apex_zone.IDS, "lateral_buckling", "shear")
_IN_THE_CURVE = Text("im Bogen", "in the curve")
# Restraints within this share of the radius keep a curved beam's critical moment near that of a straight one.
_RADII_BETWEEN_RESTRAINTS = 0.25


def verify_strength(model: Model) -> None:
    sheet = model.sheet
    sheet.heading(Text("Tragfähigkeit", "Ultimate limit state"))
    checks = _Checks(model)
    strength = Strength(model, (*_IDS, "bearing"), checks.tasks, model.timber)
    strength.tabulate(("moment", "shear"))
    restraints.state_restraints(model, verified="lateral_buckling" in strength.governing)
    if not model.l_b:
        text = Text("Auflagerpressung: Die Auflagerlänge fehlt", "Bearing: the bearing length is not given")
        sheet.not_verified("bearing", text)
    worked = strength.work()
    if bent := [worked[id] for id in ("cut_edge", "bending", "apex_bending") if id in worked]:
        worst = max(bent, key=lambda one: one.utilisation)
        sheet.publish(worst.basis.design.k_mod)
        pass_on_force(model, *worst.forces[0])
    if "shear" in worked:
        pass_on_force(model, *worked["shear"].forces[0])
    if checks.zone:
        checks.zone.advise([worked[id].utilisation for id in ("apex_tension", "apex_shear") if id in worked])


def verify_fire(model: Model) -> None:
    if model.data.fire:
        checks = cache(_Checks)
        verify_in_fire(model, model.data.fire, _IDS, lambda hot, combination: checks(hot).tasks(combination))


class _Checks:
    """Of the cold beam, or of what a fire leaves. Making it prints the dimensions that differ."""

    def __init__(self, model: Model) -> None:
        self.model, self.shape, sheet = model, model.geometry, model.sheet
        self.h_ap, self.b_net = model.left_of(sheet, self.shape.h_ap), model.b
        if model.rods:
            text = Text("Breite ohne Bohrungen", "Width less the holes")
            # A rod that the fire reaches leaves no width.
            net = maximum(model.b - model.rods.holes, constant(1, "mm")) if model.burnt else model.b - model.rods.holes
            self.b_net = sheet.step("b_net", net, text=text)
        self.zone = apex_zone.Zone(model, self.h_ap, self.b_net) if self.shape.apex else None
        _limit_restraints(model)

    def tasks(self, combination: Combination) -> Iterator[Task[Timber]]:
        model = self.model
        yield from self._bending_tasks(combination)
        yield from self.zone.tasks(combination) if self.zone else ()
        for sign in (1, -1):
            if peak := weighted_peak(model.analysis, combination, "shear", sign, [(0.0, model.span.end)], model.depth):
                yield self._task("shear", members.SHEAR, peak, self._verify_shear)
        for support, l_b in model.l_b.items():
            peak = model.analysis.peak_at(combination, "reaction", Place(support.x), 1)
            if peak.value > 0:
                title = Text.join((Text("Auflagerpressung", "Bearing"), support.wording))
                b, h = model.b_c.get(support, self.shape.b), self.shape.profile.depth(support.x)
                yield Task("bearing", title, [peak], Bearing(model, support, b, l_b, h).verify)

    def _task(self, id: str, title: Text, peak: Peak, verify: Callable[..., object]) -> Task[Timber]:
        """Forces are comparable only at one place, so the title names it."""
        title = Text("{title} bei {x}", "{title} at {x}").format(title=title, x=metres(round(peak.place.x)))
        return Task(id, title, [peak], partial(verify, peak.place.x))

    def _bending_tasks(self, combination: Combination) -> Iterator[Task[Timber]]:
        """The straight parts and the curve have different strengths, so each has its own place and title."""
        model, shape = self.model, self.shape
        for curved, sign in product((False, True) if shape.r else (False,), (1, -1)):
            stretches, where = ([shape.curve], _IN_THE_CURVE) if curved else (shape.straight, NO_TEXT)
            peak = weighted_peak(model.analysis, combination, "moment", sign, stretches, lambda x: model.depth(x) ** 2)
            if not peak:
                continue
            if shape.alpha and not curved:
                yield self._task("cut_edge", members.CUT_EDGE, peak, self._verify_cut_edge)
            elif not (curved and model.data.h):
                title = Text.join(filter(None, (sections.BENDING, where)), " ")
                yield self._task("bending", title, peak, partial(self._verify_bending, curved=curved))
            if not restraints.is_held(model, sagging=sign > 0):
                title = Text.join(filter(None, (sections.LATERAL_BUCKLING, where)), " ")
                yield self._task("lateral_buckling", title, peak, partial(self._verify_tipping, curved=curved))

    def _verify_cut_edge(self, x: float, timber: Timber, M_d: Symbol) -> None:
        sheet, model, alpha = timber.sheet, self.model, self.shape.alpha
        assert alpha
        sigma = members.cut_edge_stress(sheet, model.b, model.depth_at(sheet, x), magnitude(M_d))
        k_m_alpha = members.cut_edge_factor(timber, alpha, in_tension=M_d.value < 0)
        members.verify_cut_edge_stress(sheet, sigma, k_m_alpha, timber.strength("f_m_d"))
        sections.warn_of_inner_laminations(timber)

    def _stress(self, x: float, timber: Timber, M_d: Symbol, curved: bool) -> sections.Stress:
        h = self.model.depth_at(timber.sheet, x)
        W = section_modulus(timber.sheet, "W", self.b_net if curved else self.model.b, h)
        return sections.bending(timber, "", M_d, W, None)

    def _verify_bending(self, x: float, timber: Timber, M_d: Symbol, *, curved: bool) -> None:
        stress, zone = self._stress(x, timber, M_d, curved), self.shape.apex
        if curved and zone:
            apex.verify_curved(timber.sheet, "bending", stress, zone.k_r, sections.BENDING)
        else:
            sections.verify_bending(timber.sheet, stress)

    def _verify_tipping(self, x: float, timber: Timber, M_d: Symbol, *, curved: bool) -> None:
        """The greatest depth gives the lowest k_crit. It multiplies the factor of the cut edge or of the curve."""
        model, shape = self.model, self.shape
        k_crit = restraints.lateral_buckling_factor(model, model.span, timber, model.b, self.h_ap, M_d)
        stress = self._stress(x, timber, M_d, curved)
        if curved and shape.apex and shape.apex.k_r:
            stress = replace(stress, f=shape.apex.k_r * stress.f)
        elif shape.alpha:
            k_m_alpha = members.cut_edge_factor(timber, shape.alpha, in_tension=M_d.value < 0)
            stress = replace(stress, f=k_m_alpha * stress.f)
        sections.verify_lateral_buckling(timber.sheet, stress, k_crit)

    def _verify_shear(self, x: float, timber: Timber, V_d: Symbol) -> None:
        replace(self.model.member, h=self.model.depth_at(timber.sheet, x)).verify(timber, Forces(V=V_d))


def _limit_restraints(model: Model) -> None:
    """A moment that opens the curve makes the beam tip sooner than a straight one."""
    r, spacing = model.geometry.r, model.data.lateral_restraint
    if r and spacing != "continuous":
        l, text = model.l[model.span], Text("Abstand der Halterungen", "Spacing of the restraints")
        a = Symbol("a", spacing.value, spacing.unit) if isinstance(spacing, Quantity) and spacing.value < l.value else l
        model.sheet.limit("lateral_restraint", a <= _RADII_BETWEEN_RESTRAINTS * r, text=text, source=ASSUMPTION)
