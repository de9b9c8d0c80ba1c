"""pint decides what a unit is. The table only spares the time that it takes to load."""

import subprocess
import sys

from calcdoc.core import units
from calcdoc.core.dimensions import dimension
from docs.generate.units_table import table
from tests.running import PROJECTS


def test_the_table_is_current():
    assert units.RESOLVED.read_text("utf-8") == table(), "run `make docs`"


def test_pint_is_asked_for_a_unit_that_the_table_lacks():
    assert "MN ** 2" not in table()
    unit = units.unit_named("MN²/cm⁵")
    assert (unit.factor, unit.dimension) == (1e12 / 1e5, dimension(force=2, length=-5))


def test_no_example_waits_for_pint():
    script = """
import sys
from pathlib import Path
from calcdoc.project.loading import load_project
from calcdoc.project.running import run_project
for folder in sys.argv[1:]:
    run_project(load_project(Path(folder)), draws=False)
print("pint" in sys.modules)
"""
    assert subprocess.check_output([sys.executable, "-c", script, *PROJECTS], text=True) == "False\n"
