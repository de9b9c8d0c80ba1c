"""Expected values are worked here from the rules, in kN and m."""

from math import hypot, radians, sqrt, tan

import pytest

from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import eta, limit, project_text, refusal_of, run, run_text, value

SOIL = {"type": "footing", "h": "0.8 m", "embedment": "0.8 m", "concrete": "C20/25", "sigma_R_d": "240 kN/m²"}
STRIP = SOIL | {"shape": "strip", "b": "0.5 m", "b_c": "0.2 m"}
PAD = SOIL | {"shape": "pad", "b": "1 m", "l": "1.2 m", "b_c": "0.2 m", "l_c": "0.3 m", "delta": "30°"}
WEIGHT = 24 * 1 * 1.2 * 0.8
G = {"action": "permanent", "N_c": "40 kN"}
LINE = {"action": "permanent", "q": "40 kN/m"}
COLUMN = {"id": "S", "type": "column", "material": "C24", "b": "20 cm", "h": "30 cm", "self_weight": False}
COLUMN |= dict.fromkeys(("length", "l_ef_y", "l_ef_z"), "3 m")
COLUMN |= {"loads": [G, {"action": "snow", "N_c": "20 kN"}, {"action": "wind", "N_c": "-50 kN"}]}


def footing(base, *loads, sources=(), **keys):
    position = {name: one for name, one in (base | {"loads": list(loads)} | keys).items() if one is not None}
    return run_text(project_text(position, *sources), draws=False).positions[0].record


def ids(record):
    return {one.id for one in record.verifications}


def concrete(a, sigma, f_ck=20, alpha=0.7):
    return sqrt(3 * sigma / (1000 * alpha * 0.21 * f_ck ** (2 / 3) / 1.5)) / (0.85 * 0.8 / a)


def test_a_central_strip():
    record = footing(STRIP, LINE, {"action": "imposed_A", "q": "15 kN/m"})
    sigma = (1.35 * (40 + 9.6) + 1.5 * 15) / 0.5
    assert eta(record, "soil_pressure") == pytest.approx(sigma / 240)
    assert eta(record, "plain_concrete") == pytest.approx(concrete(0.15, sigma))
    assert ids(record) == {"soil_pressure", "plain_concrete"}
    assert (record.status, record.not_verified, record.chosen.brief.en) == ("pass", (), "50/80")
    assert [value(record, name, "kN") for name in ("N_G_k", "N_QA_k", "G_f")] == pytest.approx([40, 15, 9.6])


@pytest.mark.parametrize(("code", "alpha"), [("DE-2013", 0.7), ("EN-2014", 0.8), ("AT-2010", 0.8)])
@pytest.mark.parametrize("f_ck", ["12/15", "35/45"])
def test_the_concrete_follows_its_class_and_the_code(code, alpha, f_ck):
    record = footing(PAD, G, code=code, concrete=f"C{f_ck}")
    expected = concrete(0.45, 1.35 * (40 + WEIGHT) / 1.2, int(f_ck[:2]), alpha)
    assert eta(record, "plain_concrete") == pytest.approx(expected)


def test_twice_the_projection_always_suffices():
    record = footing(STRIP, LINE | {"q": "400 kN/m"}, sigma_R_d="2000 kN/m²")
    assert eta(record, "plain_concrete") == pytest.approx(2 * 0.15 / 0.8)


def test_a_permissible_pressure_meets_characteristic_loads():
    loads = (LINE, {"action": "imposed_A", "q": "15 kN/m"}, {"action": "snow", "q": "4 kN/m"})
    record = footing(STRIP, *loads, sigma_R_d=None, sigma_perm="170 kN/m²")
    assert eta(record, "soil_pressure") == pytest.approx((49.6 + 15 + 0.5 * 4) / 0.5 / 170)
    assert eta(record, "plain_concrete") == pytest.approx(concrete(0.15, (1.35 * 49.6 + 1.5 * 17) / 0.5))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("side", "size", "other"), [("b", 1, 1.2), ("l", 1.2, 1)])
def test_wind_from_either_side(sign, side, size, other):
    wind = {"action": "wind", "N_c": "-5 kN", f"H_{side}": f"{6 * sign} kN", f"M_{side}": f"{7 * sign} kNm"}
    record, G_k, M_k = footing(PAD, G, wind), 40 + WEIGHT, 7 + 6 * 0.8
    pressures = [V / (other * (size - 2 * 1.5 * M_k / V)) for V in (1.35 * G_k - 7.5, G_k - 7.5)]
    assert eta(record, "soil_pressure") == pytest.approx(max(pressures) / (240 * (1 - 6 / (G_k - 5)) ** 2))
    assert eta(record, "kern") == pytest.approx(M_k / (G_k - 5) / (size / 3))
    assert eta(record, f"tipping_{side}") == pytest.approx(1.5 * (M_k + 5 * size / 2) / (0.9 * G_k * size / 2))
    assert eta(record, "uplift") == pytest.approx(7.5 / (0.9 * G_k))
    assert eta(record, "sliding") == pytest.approx(9 / ((G_k - 5) * tan(radians(30)) / 1.1))
    assert eta(footing(PAD, G, wind, covers_H=True), "soil_pressure") == pytest.approx(max(pressures) / 240)


def test_the_least_permanent_load_can_govern_the_pressure():
    record, V = footing(PAD, G, {"action": "wind", "M_b": "18 kNm"}), 40 + WEIGHT
    assert eta(record, "soil_pressure") == pytest.approx(V / (1.2 * (1 - 2 * 27 / V)) / 240)


def test_eccentricities_in_both_directions():
    snow = {"action": "snow", "H_b": "3 kN", "H_l": "4 kN"}
    record, V = footing(PAD, G | {"e_b": "-5 cm", "e_l": "10 cm"}, snow), 40 + WEIGHT
    assert eta(record, "kern_permanent") == pytest.approx(6 * (2 / V / 1 + 4 / V / 1.2))
    assert eta(record, "kern") == pytest.approx(3 * hypot(0.4 / V, 7.2 / V / 1.2))
    assert eta(record, "tipping_l") == pytest.approx((1.1 * 4 + 1.5 * 3.2) / (0.9 * V * 0.6))
    assert eta(record, "sliding") == pytest.approx(7.5 * 1.1 / (V * tan(radians(30))))
    assert value(record, "a", "m") == pytest.approx(0.55)


def test_a_light_roof_lifts_the_pad():
    record = footing(PAD, G | {"N_c": "3 kN"}, G | {"N_c": "-2 kN"}, {"action": "wind", "N_c": "-30 kN"})
    assert eta(record, "uplift") == pytest.approx((1.1 * 2 + 45) / (0.9 * (3 + WEIGHT)))
    assert record.status == "fail"


def test_a_variable_load_never_holds_it_down():
    loads = ({"action": "imposed_E", "N_c": "90 kN"}, {"action": "wind", "N_c": "-10 kN"})
    assert eta(footing(PAD, *loads), "uplift") == pytest.approx(15 / (0.9 * WEIGHT))


def test_pressure_and_suction_without_cases_do_not_cancel():
    record = footing(PAD, {"action": "wind", "N_c": "10 kN"}, {"action": "wind", "N_c": "-10 kN"})
    assert eta(record, "uplift") == pytest.approx(15 / (0.9 * WEIGHT))
    assert [value(record, name, "kN") for name in ("N_W_k", "N_W_k_min")] == pytest.approx([10, -10])


def test_imposed_loads_on_both_sides_do_not_balance():
    loads = [{"action": "imposed_A", "N_c": "30 kN", "e_b": e} for e in ("20 cm", "-20 cm")]
    assert eta(footing(PAD, *loads), "kern") == pytest.approx(3 * 6 / (30 + WEIGHT))


def test_a_resultant_beyond_the_base_fails():
    record = footing(PAD, {"action": "wind", "M_b": "10 kNm", "M_l": "10 kNm"})
    assert eta(record, "resultant") == pytest.approx(15 / WEIGHT / 0.5)
    assert record.status == "fail"


def test_soil_on_the_footing_weighs():
    record = footing(PAD, G, embedment="1.3 m", gamma_soil="18 kN/m³")
    assert value(record, "G_f", "kN") == pytest.approx(WEIGHT + 18 * (1.2 - 0.06) * 0.5)


def test_a_horizontal_line_load_on_a_long_strip():
    record = footing(STRIP, LINE, {"action": "wind", "q_H": "2 kN/m"}, l="4 m")
    assert eta(record, "kern") == pytest.approx(3 * 1.6 / 49.6 / 0.5)
    assert [id for id, _ in record.not_verified] == ["sliding"]


@pytest.mark.parametrize(
    ("id", "kept", "broken"),
    [
        ("frost", {}, {"embedment": "0.79 m"}),
        ("projection", {"b": "1.8 m"}, {"b": "1.81 m"}),
        ("b_min", {"b_min": "0.5 m"}, {"b_min": "0.51 m"}),
        ("b_max", {"b_max": "0.5 m"}, {"b_max": "0.49 m"}),
        ("embedment_min", {"embedment_min": "0.8 m"}, {"embedment_min": "0.81 m"}),
        ("inclination", {"loads": [LINE | {"q_H": "9.92 kN/m"}]}, {"loads": [LINE | {"q_H": "9.93 kN/m"}]}),
    ],
)
def test_both_sides_of_each_limit(id, kept, broken):
    assert [limit(footing(STRIP, LINE, **keys), id) for keys in (kept, broken)] == ["pass", "fail"]


def test_the_width_of_a_pad_is_its_shorter_side_and_shelter_lifts_the_frost_depth():
    record = footing(PAD, G, l="0.6 m", b_min="0.8 m", embedment="0 m", frost_free=True)
    assert (limit(record, "b_min"), limit(record, "frost")) == ("fail", None)


def test_a_column_brings_every_action():
    record = footing(PAD, {"reaction": "S.A"}, sources=[COLUMN])
    assert eta(record, "soil_pressure") == pytest.approx((1.35 * (40 + WEIGHT) + 30) / 1.2 / 240)
    assert eta(record, "uplift") == pytest.approx(75 / (0.9 * (40 + WEIGHT)))
    assert not record.notices
    assert "bearing area of only" in footing(PAD, {"reaction": "S.A"}, sources=[COLUMN], b_c="0.5 m").notices[0].en


def wall(*loads):
    sheathing = {"panel": "OSB/3", "t": "15 mm", "width": "1250 mm", "sides": 1}
    sheathing |= {"f_v_k": "6.8 N/mm²", "G_mean": "1080 N/mm²", "rho_mean": "600 kg/m³"}
    position = {"id": "W", "type": "shear_wall", "material": "C24", "length": "5 m", "height": "2.5 m", "z": "4.8 m"}
    position |= {"studs": {"b": "60 mm", "h": "160 mm", "spacing": "625 mm"}, "sheathing": sheathing}
    position |= {
        "fastener": {"type": "nail", "d": "2.8 mm", "length": "65 mm", "f_u_k": "600 N/mm²", "spacing": "75 mm"}
    }
    return [position | {"self_weight": False, "loads": [{"action": "permanent", "q": "10 kN/m"}, *loads]}]


RACKING = {"action": "wind", "H": "12 kN"}


@pytest.mark.parametrize("e_l", [0.1, -0.1])
def test_a_wall_brings_its_length_shear_and_overturning_in_both_directions(e_l):
    record = footing(STRIP, {"reaction": "W.A", "e_l": f"{e_l} m"}, sources=wall(RACKING), delta="30°")
    G_k, M_k = 50 + 48, 12 * (2.5 + 0.8)
    assert eta(record, "tipping_l") == pytest.approx((1.5 * M_k + 1.1 * 5) / (0.9 * G_k * 2.5))
    assert eta(record, "kern") == pytest.approx(3 * (M_k + 5) / G_k / 5)
    assert eta(record, "sliding") == pytest.approx(18 * 1.1 / (G_k * tan(radians(30))))
    assert not record.notices


def test_wind_across_a_wall_reaches_the_strip():
    record = footing(STRIP, {"reaction": "W.A", "factor": 2}, sources=wall({"action": "wind", "w": "0.8 kN/m²"}))
    assert eta(record, "kern") == pytest.approx(3 * 2 * 1 * 0.8 / 29.6 / 0.5)


def test_a_piece_of_a_wall_takes_the_load_at_its_end():
    record = footing(PAD, {"reaction": "W.A", "over": "1.2 m"}, sources=wall(RACKING))
    assert [value(record, name, "kN") for name in ("N_G_k", "H_l_W_k")] == pytest.approx([12, 12 * 1.2 / 5])
    assert eta(record, "uplift") == pytest.approx(1.5 * 6 * 30 / 25 * 1.2 / (0.9 * (12 + WEIGHT)))
    assert "longer than the footing" in refusal_of(PAD | {"loads": [{"reaction": "W.A"}]}, *wall())


@pytest.mark.parametrize("at", [0, 1.25, 5])
def test_a_point_load_on_a_wall_is_not_smeared(at):
    record = footing(STRIP, {"reaction": "W.A"}, sources=wall({"action": "snow", "F": "40 kN", "at": f"{at} m"}))
    assert eta(record, "soil_pressure") == pytest.approx((1.35 * 19.6 + 1.5 * 40 / 0.8) / 0.5 / 240)
    assert eta(record, "kern") == pytest.approx(3 * 40 * abs(at - 2.5) / 138 / 5)
    assert value(record, "N_S_k", "kN") == pytest.approx(40)


@pytest.mark.parametrize(("l", "status", "a"), [(6.6, "pass", 0.8), (6.7, "fail", 0.15)])
def test_a_strip_beyond_its_wall(l, status, a):
    record = footing(STRIP, {"reaction": "W.A"}, sources=wall(), l=f"{l} m")
    assert (limit(record, "projection_l"), value(record, "a", "m")) == (status, pytest.approx(a))
    assert eta(record, "soil_pressure") == pytest.approx(1.35 * (50 / l + 9.6) / 0.5 / 240)


@pytest.mark.parametrize(("side", "size"), [("b", 1), ("l", 1.2)])
def test_a_thrust_needs_its_direction(side, size):
    step = {"reaction": "A", "action": "permanent", "value": "40 kN", "horizontal": "5 kN"}
    frame = {"id": "R", "type": "custom", "steps": [step]}
    record = footing(PAD, {"reaction": "R.A", "along": side}, sources=[frame])
    assert eta(record, "kern_permanent") == pytest.approx(6 * 4 / (40 + WEIGHT) / size)
    assert "Add `along`" in refusal_of(PAD | {"loads": [{"reaction": "R.A"}]}, frame)


@pytest.mark.parametrize(
    ("position", "words"),
    [
        (STRIP | {"loads": [G]}, "does not spread over a whole strip"),
        (STRIP | {"loads": [{"reaction": "S.A"}]}, "does not spread over a whole strip"),
        (STRIP | {"loads": [LINE | {"M_l": "1 kNm"}]}, "needs its length"),
        (STRIP | {"loads": [LINE], "sigma_perm": "170 kN/m²"}, "exactly one"),
        (STRIP | {"loads": [LINE], "sigma_R_d": "240 N/mm²"}, "at most 5000"),
        (STRIP | {"loads": [LINE], "embedment": "1 m"}, "Add `gamma_soil`"),
        (STRIP | {"loads": [LINE], "b_c": "0.6 m"}, "larger than the footing"),
        (STRIP | {"loads": [LINE | {"e_b": "-0.25 m"}]}, "beside the footing"),
        (STRIP | {"loads": [LINE], "shape": "pad"}, "Add `l_c`"),
        (STRIP | {"loads": [LINE], "shape": "slab"}, "only has its loads listed"),
        (PAD | {"loads": [G], "delta": "36°"}, "at most 35"),
        (PAD | {"loads": [{"action": "wind"}]}, "Give at least one of"),
        (PAD | {"loads": [{"reaction": "S.A", "N_c": "1 kN"}]}, "The support gives the force"),
    ],
)
def test_refusals(position, words):
    assert words in refusal_of(position, COLUMN)


def test_the_sheets_print_the_loads_by_action():
    slab = {"type": "footing", "shape": "slab", "loads": [{"reaction": "S.A", "factor": 2}, G | {"text": "Stove"}]}
    result = run(PAD | {"loads": [{"reaction": "S.A"}]}, slab, COLUMN)
    assert result.positions[1].record.status == "info"
    assert value(result.positions[1].record, "N_G_k", "kN") == pytest.approx(120)
    text = " ".join(page_texts(pdf_report(Report(result, "en"))))
    for words in ("pad footing, C20/25", "100/120/80 cm", "(12.13)", "A 6.10", "12.3.1", "Stove permanent load 40"):
        assert words in text
    assert "S.A permanent load 80" in text


@pytest.mark.parametrize("soil", [{}, {"sigma_R_d": None, "sigma_perm": "170 kN/m²"}])
def test_the_states_that_are_not_tried_never_govern(soil, monkeypatch):
    loads = [
        G | {"M_b": "2 kNm"},
        {"action": "imposed_A", "N_c": "10 kN", "H_l": "2 kN"},
        {"action": "imposed_A", "M_l": "-5 kNm", "H_b": "-1 kN"},
        {"action": "wind", "case": "a", "N_c": "-8 kN", "H_b": "6 kN", "M_b": "-5 kNm"},
        {"action": "wind", "case": "b", "N_c": "-8 kN", "H_b": "-3 kN", "M_b": "-4 kNm"},
        {"action": "wind", "case": "c", "N_c": "-8 kN", "M_l": "7 kNm", "pattern": True},
    ]
    screened = footing(PAD, *loads, **soil)
    monkeypatch.setattr("calcdoc.positions.members.footing.demands.front", lambda kinds, _: range(len(kinds)))
    every = footing(PAD, *loads, **soil)
    assert ids(screened) == ids(every) >= {"soil_pressure", "sliding", "kern", "tipping_b", "tipping_l", "uplift"}
    assert [eta(screened, id) for id in ids(every)] == pytest.approx([eta(every, id) for id in ids(every)])
