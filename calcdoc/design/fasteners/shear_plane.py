"""The capacity of one fastener in one shear plane, by the Johansen equations or by the simplified method."""

from collections.abc import Callable
from dataclasses import replace

from calcdoc.core.expression import Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.annexes.interface import Annex
from calcdoc.standards.annexes.supplements import dowels as national
from calcdoc.standards.en1995_1_1 import groups, johansen
from calcdoc.standards.en1995_1_1.johansen import Capacity, Embedding, Shank


@struct
class OuterPlate:
    """It is classed by the fastener's nominal diameter `d`, which is the safe side."""

    t: Symbol
    d: Symbol
    d_0: Symbol | None


@struct(slots=False)
class ShearCapacity:
    """`members` are the wooden ones, in the order of the equations. The simplified method has no `modes`."""

    F_v: Symbol
    members: tuple[Embedding, ...]
    modes: tuple[Capacity, ...] = ()
    beta: Symbol | None = None


@struct
class ShearPlane:
    """Between two wooden `members`, an outer one first; or between one and steel, which without `plate` lies inside.

    Both layers of a `single` plane are outer ones, and neither layer of an `inner` plane is.
    """

    members: tuple[Embedding, ...]
    plate: OuterPlate | None = None
    single: bool = True
    inner: bool = False

    def by_johansen(self, sheet: Sheet, shank: Shank, name: str = "F_v_Rk") -> ShearCapacity:
        if shank.F_ax and self.inner:
            text = Text(
                "Der Seileffekt zählt nur in den äußeren Fugen.", "The rope effect counts only in the outer planes."
            )
            sheet.note(text)
            shank = replace(shank, F_ax=None)

        def between(sheet: Sheet, one: Embedding, two: Embedding) -> ShearCapacity:
            beta = johansen.strength_ratio(sheet, one, two)
            modes = (johansen.single_shear if self.single else johansen.double_shear)(one, two, beta, shank)
            capacity = johansen.capacity(sheet, modes, shank, name)
            return ShearCapacity(capacity.F_v, (one, two), (capacity,), beta)

        if len(self.members) == 2:
            return self._in_weaker_order(sheet, between)
        layouts = {
            "thin": johansen.thin_plate if self.single else johansen.thin_outer_plates,
            "thick": johansen.thick_plate if self.single else johansen.thick_outer_plates,
        }
        if self.inner:
            text = Text(
                "Ein inneres Blech wird von beiden Seiten belastet und spannt den Stift ein wie ein dickes.",
                "An inner plate is loaded from both sides, and clamps the fastener as a thick one does.",
            )
            sheet.note(text, source=johansen.PLATES_CLAUSE)
        classes = self._classes(sheet)
        found = []
        for kind in classes:
            modes = (layouts[kind] if self.plate or self.inner else johansen.middle_plate)(self.members[0], shank)
            found.append(johansen.capacity(sheet, modes, shank, name, variant=kind if len(classes) > 1 else ""))
        return ShearCapacity(self._at_plate(sheet, name, [one.F_v for one in found]), self.members, tuple(found))

    def simplified(self, sheet: Sheet, annex: Annex, shank: Shank, name: str = "F_v_Rk") -> ShearCapacity:
        def between(sheet: Sheet, one: Embedding, two: Embedding) -> ShearCapacity:
            beta = johansen.strength_ratio(sheet, one, two)
            full = national.timber_capacity(sheet, annex, f"{name}_0", one.f_h, beta, shank)
            first = national.side_thickness(sheet, annex, f"{one.t.name}_req", one.f_h, beta, shank)
            second = national.second_thickness(
                sheet, annex, f"{two.t.name}_req", two.f_h, beta, shank, middle=not self.single
            )
            F_v = national.reduced_capacity(sheet, annex, name, full, (one.t / first, two.t / second))
            return ShearCapacity(F_v, (one, two), beta=beta)

        if len(self.members) == 2:
            return self._in_weaker_order(sheet, between)
        classes, middle = self._classes(sheet), not self.single if self.plate else self.inner
        marks = {kind: f"_{kind}" if len(classes) > 1 else "" for kind in classes}
        found = [
            national.plate_capacity(
                sheet, annex, name, self.members[0], shank, thick=kind == "thick", middle=middle, mark=mark
            )
            for kind, mark in marks.items()
        ]
        return ShearCapacity(self._at_plate(sheet, name, found), self.members)

    def _classes(self, sheet: Sheet) -> tuple[str, ...]:
        return johansen.plate_class(sheet, self.plate.t, self.plate.d, self.plate.d_0) if self.plate else ("thick",)

    def _at_plate(self, sheet: Sheet, name: str, found: list[Symbol]) -> Symbol:
        if self.plate and len(found) > 1:
            return johansen.interpolated(sheet, name, found[0], found[1], self.plate.t, self.plate.d)
        return found[0]

    def _in_weaker_order(
        self, sheet: Sheet, between: Callable[[Sheet, Embedding, Embedding], ShearCapacity]
    ) -> ShearCapacity:
        """Either of two inner layers may be taken as the side member of a joint in double shear."""
        order = self.members
        if self.inner:
            order = min((order, order[::-1]), key=lambda pair: between(sheet.trial(), *pair).F_v.value)
            text = Text(
                "Innere Fuge: Als Seitenholz gilt ${t}$, weil das die kleinere Tragfähigkeit ergibt.",
                "Inner plane: ${t}$ is taken as the side member, since that gives the lesser capacity.",
            )
            sheet.note(text.format(t=order[0].t.name), source=groups.PLANES)
        return between(sheet, *order)
