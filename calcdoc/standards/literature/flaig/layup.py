"""What the equations need to know of the layers, and the strengths of the three shear mechanisms."""

from collections.abc import Mapping
from functools import cached_property

from calcdoc.core.expression import Symbol
from calcdoc.core.sheet import Sheet
from calcdoc.core.structs import struct
from calcdoc.standards.en1995_1_1.design_values import Timber

# In N/mm², section 3.1.
STRENGTHS = {"f_v_gross_k": 3.5, "f_v_net_k": 10.3, "f_v_tor_k": 2.5, "f_R_k": 1.0}
# What the tests that he quotes gave: a characteristic value for the gross section, and means for the others.
TESTED_STRENGTHS = {"f_v_gross_k": 3.8, "f_v_net_k": 12.8, "f_v_tor_k": 3.6, "f_R_k": 1.6}


@struct(slots=False)
class Layup:
    """`t_L_k` and `n_KF_k` are those of the longitudinal layer with the most thickness for each of its glue lines."""

    timber: Timber
    t_tot: Symbol
    t_L: Symbol
    t_Q: Symbol
    t_L_k: Symbol
    n_KF_k: Symbol
    n_KF: Symbol
    b_L: Symbol
    b_Q: Symbol
    characteristic: Mapping[str, Symbol]

    @property
    def sheet(self) -> Sheet:
        return self.timber.sheet

    @cached_property
    def design(self) -> dict[str, Symbol]:
        """The design strengths by their names, such as `f_R_d`."""
        named = {name.removesuffix("_k") + "_d": f_k for name, f_k in self.characteristic.items()}
        return {name: self.timber.design_strength(name, f_k) for name, f_k in named.items()}
