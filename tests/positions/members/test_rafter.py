"""Rafters, against hand calculations in N and mm. C24, 80/200 at 800 mm and 30°, unless a test says otherwise."""

import math
import re

import pytest
from pytest import approx

from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.positions.members.roofs import OVERHANG, PURLIN, RAFTER, SNOW, WIND, G, last, notices, records
from tests.reading_pdfs import page_texts
from tests.running import eta, limit, refusal_of, run

COS, SIN, TAN = math.sqrt(3) / 2, 0.5, 1 / math.sqrt(3)
S, A, W, EI = 4000 / COS, 16000, 80 * 200**2 / 6, 11000 * 80 * 200**3 / 12
# Under the permanent load alone.
Q, K = 1.35 * 0.8, 0.6 / 1.3
M, N, V, R = Q * COS * S**2 / 8, Q * SIN * S / 2, Q * COS * S / 2, Q * S / 2
SITE_LOADS = [G, {"from": "S"}, {"from": "W"}]
POINT = {"action": "imposed_H", "F": "1 kN", "at": "2 m"}


def k_c(length, depth, E=7400):
    slender = length * math.sqrt(12) / depth / math.pi * math.sqrt(21 / E)
    k = 0.5 * (1 + 0.2 * (slender - 0.3) + slender**2)
    return 1 / (k + math.sqrt(k**2 - slender**2))


def k_crit(length):
    slender = math.sqrt(24 / (0.78 * 80**2 * 7400 / (200 * (length + 400))))
    return 1.56 - 0.75 * slender


def test_a_simple_span():
    record = last(RAFTER)
    assert eta(record, "bending") == approx(N / A / (K * 14.5) + M / W / (K * 24))
    assert eta(record, "buckling") == approx(N / A / (k_c(S, 200) * K * 21) + M / W / (K * 24))
    assert eta(record, "shear") == approx(1.5 * V / (0.5 * A) / (K * 4))
    w = 5 * 0.8 * COS * S**4 / (384 * EI)
    sags = [eta(record, f"deflection_{which}") for which in ("inst", "fin", "net_fin")]
    assert sags == approx([w / (S / 300), 1.6 * w / (S / 200), 1.6 * w / (S / 300)])
    assert (record.values["M_d_max"].value, record.values["V_d_max"].value) == approx((M, V))
    assert sorted(one.value for one in record.values["N_d"].behind.occurrences) == approx([-N, N])
    assert dict(record.not_verified).keys() == {"bearing", "point_load"}


def test_each_action_acts_on_its_own_area():
    loads = [G, {"action": "snow", "q": "1 kN/m²"}, {"action": "wind", "q": "1 kN/m²"}, POINT | {"at": "1 m"}]
    values = last(RAFTER | {"loads": loads, "self_weight": True}).values
    found = [values[name].value for name in ("R_B_G_k", "R_B_S_k", "R_B_W_k", "R_B_QH_k", "H_A_W_k", "H_A_G_k")]
    assert found == approx([0.88 * S / 2, 1600, 0.8 * S / 2 / COS, 250, 0.8 * S * SIN, 0])
    assert "H_B_W_k" not in values


def test_a_partial_load_is_placed_in_plan():
    record = last(RAFTER | {"loads": [{"action": "snow", "q": "2 kN/m", "end": "2 m"}]})
    assert record.values["M_d_max"].value == approx(1.5 * 9 * 2 * 4000**2 / 128)


def test_the_point_load_is_verified_once_it_is_entered():
    record = last(RAFTER | {"loads": [POINT], "birdsmouth": "30 mm"})
    assert not record.not_verified
    assert record.values["M_d_max"].value == approx(1.5e6)


@pytest.mark.parametrize(("restraint", "length", "free"), [("supports", S, 0.9 * S), ("3.5 m", 3500, 3500)])
def test_buckling_in_the_plane_of_the_roof(restraint, length, free):
    record = last(RAFTER | {"lateral_restraint": restraint})
    axial, bent = N / A / (K * 21), M / W / (K * 24)
    assert eta(record, "buckling") == approx(max(axial / k_c(length, 80) + 0.7 * bent, axial / k_c(S, 200) + bent))
    assert record.values["k_c_z@buckling"].value == approx(k_c(length, 80))
    tipping = bent / min(k_crit(free), 1)
    assert eta(record, "lateral_buckling") == approx(max(tipping, tipping**2 + axial / k_c(length, 80)))


def test_creep_counts_in_buckling():
    record = last(RAFTER | {"service_class": 2})
    assert eta(record, "buckling") == approx(N / A / (k_c(S, 200, 7400 / 1.8) * K * 21) + M / W / (K * 24))


def test_an_upper_overhang_buckles_with_the_next_span():
    record = last(RAFTER | {"spans": ["1 m", "2 m"], "supports": ["pinned", "roller", "free"]})
    assert record.values["l_ef_y"].value == approx(5000 / COS)


def test_a_birdsmouth_at_an_end_is_a_notch():
    record = last(RAFTER | {"birdsmouth": "40 mm"})
    k_v = 5 / (math.sqrt(200) * (math.sqrt(0.8 * 0.2) + 0.8 * 40 / 200 * math.sqrt(1 / 0.8 - 0.64)))
    assert eta(record, "birdsmouth.shear") == approx(1.5 * V / (40 * 160) / (k_v * K * 4))
    strength = K * 21 / (21 / (1.5 * 2.5) * COS**2 + SIN**2)
    assert eta(record, "birdsmouth.bearing") == approx(R / (80 * 80) / strength)
    assert record.values["V_d_max"].value == approx(V)
    assert record.values["birdsmouth.alpha@bearing"].value == approx(math.radians(60))
    narrow = last(RAFTER | {"birdsmouth": "40 mm", "bearing_length": ["100 mm", "50 mm"]})
    assert eta(narrow, "birdsmouth.bearing") == approx(R / (80 * 50) / strength)


@pytest.mark.parametrize(("place", "factor"), [("0.37 m", 1), ("0.39 m", 1.5)])
def test_a_point_load_near_the_seat_takes_its_bearing_factor(place, factor):
    record = last(RAFTER | {"birdsmouth": ["40 mm", "0 mm"], "loads": [G, POINT | {"at": place}]})
    assert record.values["birdsmouth.k_c_90"].value == factor
    assert "at B" in dict(record.not_verified)["bearing"].en


def test_a_birdsmouth_under_an_overhang_weakens_the_section():
    record = last(RAFTER | OVERHANG | {"birdsmouth": ["40 mm", "0 mm"]})
    s = 1000 / COS
    moment, pull = Q * COS * s**2 / 2, Q * SIN * s
    expected = pull / (80 * 160) / (K * 14.5) + (moment + 20 * pull) / (80 * 160**2 / 6) / (K * 24)
    assert eta(record, "birdsmouth.bending") == approx(expected)
    assert eta(record, "birdsmouth.shear") == approx(1.5 * (V + moment / S) / (40 * 160) / (K * 4))


@pytest.mark.parametrize(("overhang", "notched"), [("340 mm", True), ("350 mm", False)])
def test_a_short_overhang_can_split(overhang, notched):
    record = last(RAFTER | OVERHANG | {"spans": [overhang, "4 m"], "birdsmouth": ["40 mm", "0 mm"]})
    assert ("birdsmouth.k_v" in record.values) == notched


@pytest.mark.parametrize(("depth", "status"), [("66 mm", "pass"), ("67 mm", "fail")])
def test_the_depth_of_a_birdsmouth(depth, status):
    assert limit(last(RAFTER | {"birdsmouth": depth}), "birdsmouth_depth") == status


def test_suction_on_a_light_roof_lifts_it_and_tips_the_rafter():
    loads = [G | {"q": "0.2 kN/m²"}, {"action": "wind", "q": "-1.5 kN/m²"}]
    record = last(RAFTER | {"loads": loads, "lateral_restraint_bottom": "supports", "h": "200 mm", "spans": "5 m"})
    s = 5000 / COS
    assert record.values["R_B_d_min"].value == approx(0.9 * 0.16 * s / 2 - 1.5 * 1.2 * s / 2 / COS)
    moment = (1.5 * 1.2 - 0.16 * COS) * s**2 / 8
    assert eta(record, "lateral_buckling") == approx(moment / W / (k_crit(0.9 * s) * 24 / 1.3))
    assert "Support B lifts" in notices(record)
    assert "no wind load lifts" not in notices(record)


def test_anchors_take_the_suction_on_their_small_area():
    """Along the ridge, a rafter of 1.5 m lies in zone F: c_pe,10 = −1.1 and c_pe,1 = −1.5, under 0.65 kN/m²."""
    wind = WIND | {"c_pi_min": 0, "c_pi_max": 0, "width": "16 m", "length": "20 m"}
    values = last(wind, RAFTER | {"spans": "1.5 m", "loads": [{"from": "W"}]}).values
    lever = 0.65 * 0.8 * 1500 / COS / 2 / COS
    assert values["R_B_W5_k"].value == approx(-1.1 * lever)
    assert values["R_B_d_min"].value == approx(1.5 * -1.5 * lever)
    assert values["H_A_d_min"].value == approx(1.5 * -1.5 * 0.65 * 0.8 * 1500 * TAN)


def test_an_overhang_gets_the_snow_at_its_edge():
    """s = 0.8 · 0.85 and S_e = 0.4 s² / 3."""
    values = last(SNOW, RAFTER | OVERHANG | {"loads": [{"from": "S"}]}).values
    assert values["R_A_S_k"].value == approx(0.68 * 0.8 * 5000**2 / 2 / 4000)
    assert values["R_A_S_k_max"].value == approx(0.4 * 0.68**2 / 3 * 800 * 5 / 4)


def test_a_forgotten_overhang_is_named():
    assert "ends at its first support" in notices(last(RAFTER))
    assert "has no cantilever" in notices(last(RAFTER | {"overhang": "600 mm"}))
    assert "first support" not in notices(last(RAFTER | OVERHANG))


def test_exceptional_snow_stands_in_place_of_the_ordinary():
    record = last(SNOW | {"lowland": True}, RAFTER | {"loads": [{"from": "S"}]})
    assert record.values["R_A_d_acc"].value == approx(2.3 * 0.68 * 0.8 * 2000)


def test_one_sided_snow_and_wind_reach_the_ridge_purlin():
    pinned_above = RAFTER | {"supports": ["roller", "pinned"], "loads": SITE_LOADS}
    halves = [pinned_above | {"id": slope, "slope": slope} for slope in ("left", "right")]
    loads = [{"reaction": f"{slope}.B", "spacing": True} for slope in ("left", "right")]
    *_, left, right, purlin = records(SNOW, WIND, *halves, PURLIN | {"loads": loads})
    full = 0.68 * 2 * 2000
    assert [purlin.values[f"R_A_S{n}_k"].value for n in (1, 2, 3)] == approx([2 * full, 1.5 * full, 1.5 * full])
    pushes = left.values["H_B_W1_k"].value - right.values["H_B_W1_k"].value
    assert purlin.values["H_A_W1_k"].value == approx(pushes / 800 * 2000)


def test_screening_finds_what_trying_everything_does(monkeypatch):
    rafter = RAFTER | OVERHANG | {"slope": "left", "birdsmouth": "30 mm", "loads": SITE_LOADS}
    roof = (SNOW, WIND, rafter, PURLIN | {"spans": ["3 m", "4 m"], "loads": [{"reaction": "SP.A", "spacing": True}]})

    def utilisations():
        return [one.utilisation for record in records(*roof) for one in record.verifications]

    screened = utilisations()
    monkeypatch.setattr("calcdoc.design.spans.strength.MOST_TRIED", 1000)
    monkeypatch.setattr("calcdoc.design.spans.deflection._CLOSE", 0)
    assert utilisations() == approx(screened)


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"supports": ["roller", "roller"]}, "must be `pinned`"),
        ({"spans": ["1 m", "4 m"]}, "Name 3 supports"),
        ({"birdsmouth": "101 mm"}, "deeper than half"),
        ({"birdsmouth": ["30 mm"] * 3}, "one value for all, or 2"),
        ({"bearing_length": "80 mm"}, "Add `birdsmouth`"),
        ({"loads": [POINT | {"at": "4.3 m"}]}, "runs from 0 to 4 m"),
        ({"loads": [{"from": "S", "q": "1 kN/m²"}]}, "brings this with it"),
        ({"loads": [{"from": "S", "zone": "F"}]}, "has no zones"),
        ({"loads": [{"from": "S"}, {"action": "snow_above_1000m", "q": "1 kN/m²"}]}, "two kinds of snow"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal_of(SNOW, RAFTER | keys)


@pytest.mark.parametrize(("language", "words"), [("en", "more govern nothing"), ("de", "weitere sind nicht maßgebend")])
def test_the_sheet_is_short_and_shows_the_loads(language, words):
    rafter = RAFTER | OVERHANG | {"birdsmouth": "30 mm", "loads": [*SITE_LOADS, POINT], "self_weight": True}
    pages = page_texts(pdf_report(Report(run(SNOW, WIND, rafter), language)))
    own = [page for page in pages if re.search(r"Pos. SP (Sheet|Blatt)", page)]
    assert 2 < len(own) <= 4
    assert words in " ".join(own)
    assert {"en": "0.68", "de": "0,68"}[language] in " ".join(own)


def test_lvl_in_tension_takes_the_length_factor_of_the_whole_rafter():
    record = last(RAFTER | {"material": "LVL 48 P"})
    assert record.values["k_l"].value == approx((3000 / S) ** (0.15 / 2))
    assert [record.values[name].value for name in ("l_s", "s")] == approx([S, 0.15])
