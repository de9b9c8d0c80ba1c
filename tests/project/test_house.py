"""The example house, against its loads added up from the plan, in kN and m."""

from functools import cache
from math import cos, radians

import pytest
from pytest import approx

from tests.running import ROOT, run_text, value

FOLDER = ROOT / "projects" / "house"
# How often each footing is built.
HOUSE, BALCONY = {"F1": 4, "F2": 2, "F3": 1}, {"F4": 4}
ROOF, FLOOR, SLOPE = 10 * 9.2, 10 * 8, cos(radians(25))


@cache
def positions(*changes):
    text = (FOLDER / "project.yaml").read_text("utf-8")
    for old, new in changes:
        assert text.count(old) == 1
        text = text.replace(old, new)
    return run_text(text, FOLDER, draws=False).positions


def house(*changes):
    return {position.id: position.record for position in positions(*changes)}


def arriving(records, action, footings=HOUSE):
    found = [(records[id], count) for id, count in footings.items() if f"N_{action}_k" in records[id].values]
    return sum(count * value(record, f"N_{action}_k", "kN") for record, count in found)


def snow(s_k):
    """With its overhang at both eaves."""
    s = 0.8 * s_k
    return s * ROOF + 2 * 10 * 0.4 * s**2 / 3


def test_all_passes_and_no_floor_or_roof_member_is_wasteful():
    records = house()
    assert {record.status for record in records.values() if record.verifications} == {"pass"}
    assert all(records[id].utilisation > 0.6 for id in ("D1", "D3", "D5", "E1", "E2", "E3", "E5", "E7", "B1", "B2"))


def test_the_weight_arrives():
    roof = (0.6 + 0.06 + 0.02 + 0.018 * 6.5 + 0.22 + 0.0125 * 9 + 5 * 0.06 * 0.22 / 0.625) * ROOF / SLOPE
    floor = (0.15 + 0.05 * 22 + 0.03 + 0.03 * 15 + 0.025 * 6.5 + 5 * 0.1 * 0.24 / 0.625) * FLOOR
    cladding, stud = 0.008 * 15 + 0.06 * 2 + 0.16 + 0.0125 * 9, 5 * 0.06 * 0.16
    walls = sum(
        length * ((cladding + 7 * 0.015 + stud / 0.625) * height + 2 * stud)
        for length, height in ((8 * 3.75, 2.6), (16, 2.6), (16, 4.4))
    )
    lintels = 2 * 2.5 * (5 * 0.16 * (0.16 + 0.2) + cladding * 2.6)
    middle = 5 * 0.16 * (0.32 * 10 + 0.26 * (4 + 2.6)) + 10 * 0.361
    assert arriving(house(), "G") == approx(roof + floor + walls + lintels + middle, rel=1e-4)


def test_the_imposed_loads_arrive():
    assert arriving(house(), "QA") == approx((2 + 0.8) * FLOOR)
    assert arriving(house(), "QA", BALCONY) == approx(4 * 2 * 3)


def test_the_snow_arrives_and_follows_its_zone():
    """Supports take the overhang only where it presses, so a little more arrives than falls."""
    higher = house(("zone: 2\n    altitude: &altitude", "zone: 3\n    altitude: &altitude"))
    for records, s_k in ((house(), 0.25 + 1.91 * (520 / 760) ** 2), (higher, 0.31 + 2.91 * (520 / 760) ** 2)):
        assert snow(s_k) <= arriving(records, "S") <= 1.01 * snow(s_k)
    assert all(value(higher[id], "N_S_k", "kN") > 1.4 * value(house()[id], "N_S_k", "kN") for id in HOUSE)
    assert higher["F3"].utilisation > house()["F3"].utilisation


@pytest.mark.parametrize(("wall", "count", "shear"), [("T4", 2, "V_w_0_1"), ("T3", 4, "V_w_90_1")])
def test_the_wind_arrives_once_with_its_shift(wall, count, shear):
    """Shifted by a tenth of the floor, a force puts 0.6 of itself on one side."""
    records = house()
    assert count * value(records[wall], "V_A_W1_k", "kN") == approx(1.2 * value(records["L8"], shear, "kN"))


def test_the_wind_s_suction_on_the_roof_arrives():
    records = house()
    lift = 2 * 10 / 0.625 * sum(value(records["D1"], f"R_{support}_W5_k", "kN") for support in "AB")
    assert arriving(records, "W5") == approx(lift)
    assert lift < 0


def test_the_floor_vibrates_on_the_steel_beam_that_carries_it():
    """An IPE 270 has 5790 cm⁴ and an IPE 300 8356 cm⁴. They weigh 36.1 and 42.2 kg/m."""
    floor = 4 * (0.15 + 0.05 * 22 + 0.03 + 0.03 * 15 + 0.025 * 6.5 + 5 * 0.1 * 0.24 / 0.625)
    for records, I, g in ((house(), 5790, 0.361), (house(("IPE 270", "IPE 300")), 8356, 0.422)):
        assert value(records["E1"], "EI_U", "kNm²") == approx(2.1 * I, rel=1e-3)
        assert value(records["E1"], "g_U", "kN/m") == approx(floor + g, rel=1e-3)


def test_only_mirrored_supports_and_those_that_the_remarks_explain_are_left():
    left = {(one.id, its.support, its.horizontal) for one in positions() for its in one.outlets if not its.takers}
    twins = {(one.id, its.support, its.horizontal) for one in positions() for its in one.outlets if its.twin}
    assert left - twins == {("E3", "A", False), ("E3", "B", False), ("T1", "A", True), ("T2", "A", True)}


def test_the_straps_between_the_storeys_are_verified_for_the_wall_that_lifts_more():
    assert value(house()["T1"], "Z_d", "kN") < value(house()["T2"], "Z_d", "kN")


def test_the_reservations_of_fire_and_vibration_stay_with_their_positions():
    assert not [one.id for one in positions() for its in one.reservations if its.position]
