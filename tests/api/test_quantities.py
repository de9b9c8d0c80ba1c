import math
from decimal import Decimal

import numpy
import pandas
import pint
import pytest
from pytest import approx

import calcdoc
from calcdoc.api.quantities import from_pint, to_pint
from calcdoc.core.units import LISTED, unit_named

u = pint.UnitRegistry()
BASIS = {"code": "DE-2013", "service_class": 1, "load_duration": "short", "material": "GL24h"}
NOTCH = BASIS | {"b": "254 mm", "h": "609.6 mm", "h_ef": "400 mm", "x": "70 mm", "V_d": "44.482216152605 kN"}


@pytest.mark.parametrize("name", [*LISTED, "mm", "kN", "kNm", "N/mm²", "kN/m³", "cm⁴", "Nmm²", "MNm"])
def test_each_of_our_units_means_the_same_to_pint(name):
    unit = unit_named(name)
    back = from_pint(to_pint(1.25, unit))
    assert back.value == approx(1.25 * unit.factor, rel=1e-12)
    assert back.unit.dimension is unit.dimension


@pytest.mark.parametrize("registry", [u, pint.UnitRegistry(system="imperial"), pint.get_application_registry()])
def test_any_registry_goes_in_and_comes_out(registry):
    Q = registry.Quantity
    result = calcdoc.calculate("notch", **NOTCH | {"b": Q(10, "inch"), "h": Q(2, "foot"), "V_d": Q(10, "kip")})
    assert result.utilisation == approx(calcdoc.calculate("notch", **NOTCH).utilisation, rel=1e-12)
    assert (result["V_d"] + Q(1, "kip")).m_as("kip") == approx(11)


def test_after_strings_values_go_with_pints_own_quantities():
    result = calcdoc.calculate("notch", **NOTCH)
    assert (result["b"] + pint.Quantity(1, "m")).m_as("mm") == approx(1254)
    assert float(result.values["alpha"]) == approx(400 / 609.6)


@pytest.mark.parametrize("language", ["de", "en"])
def test_a_number_is_never_taken_for_a_thousands_grouping(language):
    result = calcdoc.calculate("notch", language=language, **NOTCH | {"V_d": 12.125 * u.kN, "i": 1.125})
    assert (result["V_d"].m_as("kN"), float(result["i"])) == (12.125, 1.125)


def test_angles_keep_their_unit_and_percentages_their_value():
    assert from_pint(0.25 * u.turn).value == approx(math.pi / 2)
    assert from_pint(30 * u.degree).unit.name == "°"
    assert from_pint(15 * u.percent).value == approx(0.15)
    assert from_pint(u.Quantity(3, "mm/m")).value == approx(0.003)


def test_a_registry_of_decimals():
    exact = pint.UnitRegistry(non_int_type=Decimal)
    assert from_pint(exact.Quantity("0.25 m")).value == approx(250)


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("V_d", 3 * u.tonne, "does not fit"),
        ("V_d", u.Quantity(3, "kNm"), "is unknown"),
        ("V_d", 3 * u.kN * u.ampere, "is unknown"),
        ("V_d", u.Quantity(20, "degC"), "is unknown"),
        ("V_d", math.nan * u.kN, "not a number"),
        ("V_d", math.inf, "not a number"),
        ("V_d", [1, 2] * u.kN, "A single value"),
        ("V_d", None, "missing"),
        ("i", 5 * u.degree, "does not fit"),
    ],
)
def test_what_does_not_fit_is_refused_at_its_key(key, value, message):
    with pytest.raises(calcdoc.InputError, match=f"position 1, {key}: .*{message}"):
        calcdoc.calculate("notch", **NOTCH | {key: value})


def test_arrays_numpy_numbers_and_data_frames():
    tests = calcdoc.calculate(
        "test_series", results=numpy.array([58.9, 72.6, 57.2]) * u.kN, COV=15.8 * u.percent, k_s=1.797
    )
    assert tests["R_k"].m_as("kN") == approx(47.1, abs=0.05)
    storeys = pandas.DataFrame({"z": ["3 m", "6 m"], "m": ["30 t", "10 t"]})
    site = {"a_g": 0.1 * u.g_0, "S": numpy.float32(1), "q": numpy.int64(1), "T_1": 200 * u.ms, "T_C": "0.4 s"}
    house = calcdoc.calculate("seismic", storeys=storeys, regular=numpy.True_, **site)
    assert house["F_b"].m_as("kN") == approx(0.980665 * 2.5 * 40)
    assert house["m"].m_as("kg") == approx(40_000)


def test_quantity_reads_what_engineers_type():
    assert calcdoc.quantity("1,5 kNm").m_as("N*m") == approx(1500)
    assert calcdoc.quantity("1,250 m", decimal="comma").m_as("mm") == approx(1250)
    with pytest.raises(ValueError, match="ambiguous"):
        calcdoc.quantity("1,250 m")
