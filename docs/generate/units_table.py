"""Writes what pint makes of the usual units, so that a command need not wait for pint to load."""

from itertools import product

from calcdoc.core import units


def _names():
    above = [f"{length}{units.raised_digits(power)}" for length in ("mm", "cm", "m") for power in (1, 2, 3, 4, 6)]
    below = [f"/{length}{units.raised_digits(power)}" for length in ("mm", "cm", "m") for power in (1, 2, 3)]
    yield from units.LISTED
    yield from map("".join, product(("", "N", "kN"), ("", *above), ("", *below)))
    yield from ("MN", "MNm", "MNm²", "MN/m", "MN/m²", "mm/N", "mm/kN", "m/Nm²", "mm⁻¹", "m⁻¹")


def table() -> str:
    pint_names = dict.fromkeys(filter(None, map(units.in_pints_words, _names())))
    lines = [f"{name},{','.join(map(repr, units.asked_of_pint(name)))}" for name in pint_names]
    return "\n".join([",".join(("unit (written by make docs)", "factor", *units.BASES)), *lines, ""])


if __name__ == "__main__":
    units.RESOLVED.write_text(table(), "utf-8")
