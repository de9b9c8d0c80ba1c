"""Frozen dataclasses that are quick to define and to make.

`dataclass(frozen=True)` compiles six methods for each class, which was a third of a command's start, and sets each
field by a detour, which was a tenth of a calculation. Here `__init__` is compiled when it is first called, and it is
mypy that keeps the fields from being changed. `replace`, `field` and `fields` work as usual.
"""

from collections.abc import Callable
from dataclasses import MISSING, dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

Class = TypeVar("Class", bound=type)


@overload
def struct(cls: Class, /) -> Class: ...


@overload
def struct(*, eq: bool = True, slots: bool = True, kw_only: bool = False) -> Callable[[Class], Class]: ...


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def struct(cls: Any = None, /, *, eq: bool = True, slots: bool = True, kw_only: bool = False) -> Any:
    def made(plain: Any) -> Any:
        # Without a docstring, `dataclass` would work out a signature for one.
        plain.__doc__ = plain.__doc__ or plain.__name__
        new: Any = dataclass(plain, init=False, repr=False, eq=False, slots=slots, kw_only=kw_only)
        methods = {"__init__": _first_init(new), "__repr__": _repr, **(_equality(new) if eq else {})}
        if slots and not any(one.kw_only for one in fields(new)):
            methods["__reduce_ex__"] = _pickling(new)
        for name in methods.keys() - vars(new).keys():
            setattr(new, name, methods[name])
        return new

    return made(cls) if cls else made


def _first_init(cls: Any) -> Callable[..., None]:
    def __init__(self: object, /, *values: object, **named: object) -> None:
        cls.__init__ = _compiled_init(cls)
        cls.__init__(self, *values, **named)

    return __init__


def _compiled_init(cls: type) -> Any:
    names: dict[str, Any] = {"MISSING": MISSING}
    positional, keywords, lines = list[str](), list[str](), ["pass"]
    for one in fields(cls):
        parameter = value = one.name
        if one.default_factory is not MISSING:
            names[f"new_{one.name}"] = one.default_factory
            parameter, value = f"{one.name}=MISSING", f"new_{one.name}() if {one.name} is MISSING else {one.name}"
        elif one.default is not MISSING:
            names[f"usual_{one.name}"], parameter = one.default, f"{one.name}=usual_{one.name}"
        (keywords if one.kw_only else positional).append(parameter)
        lines.append(f"self.{one.name} = {value}")
    parameters = ", ".join(["self", *positional, *(["*", *keywords] if keywords else ())])
    exec(f"def __init__({parameters}): {'; '.join(lines)}", names)
    names["__init__"].__qualname__ = f"{cls.__qualname__}.__init__"
    return names["__init__"]


def _values(names: list[str]) -> Callable[[Any], tuple[object, ...]]:
    return attrgetter(*names) if names[1:] else lambda self: tuple(getattr(self, name) for name in names)


def _equality(cls: type) -> dict[str, Any]:
    compared = _values([one.name for one in fields(cls) if one.compare])
    return {
        "__eq__": lambda self, other: (
            compared(self) == compared(other) if type(other) is type(self) else NotImplemented
        ),
        "__hash__": lambda self: hash(compared(self)),
    }


def _pickling(cls: type) -> Callable[[object, int], object]:
    values = _values([one.name for one in fields(cls)])
    return lambda self, protocol: (cls, values(self)) if type(self) is cls else object.__reduce_ex__(self, protocol)


def _repr(self: Any) -> str:
    shown = ", ".join(f"{one.name}={getattr(self, one.name)!r}" for one in fields(self) if one.repr)
    return f"{type(self).__qualname__}({shown})"
