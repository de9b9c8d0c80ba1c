import pickle
from dataclasses import field, replace

import pytest

from calcdoc.core.structs import struct


@struct
class Point:
    x: float
    y: float = 2
    tags: tuple = field(default_factory=tuple)


@struct
class Named(Point):
    name: str = field(default="", compare=False, kw_only=True)


@struct(eq=False)
class Unique:
    x: float


def test_it_is_made_compared_and_replaced_like_a_dataclass():
    assert Point(1) == Point(1, y=2, tags=()) == replace(Point(3), x=1)
    assert len({Point(1), Point(1), Point(1, 3), Named(1, name="a"), Named(1, name="b")}) == 3
    assert Unique(1) != Unique(1)
    assert repr(Named(1, name="a")) == "Named(x=1, y=2, tags=(), name='a')"


@pytest.mark.parametrize(("values", "named"), [((), {}), ((1, 2, (), "a"), {}), ((1,), {"z": 1})])
def test_wrong_arguments_are_refused(values, named):
    with pytest.raises(TypeError, match=r"Named\.__init__"):
        Named(*values, **named)


def test_a_pickle_keeps_every_field():
    assert [repr(one) for one in pickle.loads(pickle.dumps([Point(1, 5), Named(1, name="a")]))] == [
        "Point(x=1, y=5, tags=())",
        "Named(x=1, y=2, tags=(), name='a')",
    ]
