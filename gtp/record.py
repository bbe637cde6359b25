"""A frozen dataclass that is cheap to define, for the modules that every run imports.

`dataclass(frozen=True)` compiles six methods for each class, which came to a tenth of a quick run.
Records share theirs. `fields`, `replace`, `asdict` and `match` work as on any dataclass, but a
field has no `default_factory`.
"""

from dataclasses import MISSING, FrozenInstanceError, dataclass, field, fields
from typing import Any, ClassVar, dataclass_transform


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
class Record:
    """With `eq=False` each is equal only to itself, and its repr is short."""

    _names: ClassVar[tuple[str, ...]]
    _name_set: ClassVar[frozenset[str]]
    _defaults: ClassVar[dict[str, Any]]

    def __init_subclass__(cls, eq: bool = True) -> None:
        own = fields(dataclass(init=False, repr=False, eq=False)(cls))  # type: ignore[arg-type]
        cls._names = tuple(each.name for each in own)
        cls._name_set = frozenset(cls._names)
        cls._defaults = {each.name: each.default for each in own if each.default is not MISSING}
        if not eq:
            for method in ("__eq__", "__hash__", "__repr__"):
                setattr(cls, method, getattr(object, method))

    def __init__(self, *values: Any, **named: Any) -> None:
        given = dict(zip(self._names, values, strict=False), **named)
        whole = self._defaults | given
        if len(given) != len(values) + len(named) or whole.keys() != self._name_set:
            raise TypeError(f"{type(self).__name__} takes {', '.join(self._names)}")
        object.__setattr__(self, "__dict__", whole)

    def __setattr__(self, name: str, value: object) -> None:
        raise FrozenInstanceError(f"cannot assign to field {name!r}")

    def __delattr__(self, name: str) -> None:
        raise FrozenInstanceError(f"cannot delete field {name!r}")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Record) or type(other) is not type(self):
            return NotImplemented
        return self._values() == other._values()

    def __hash__(self) -> int:
        return hash(self._values())

    def __repr__(self) -> str:
        shown = (each.name for each in fields(self) if each.repr)  # type: ignore[arg-type]
        parts = ", ".join(f"{name}={getattr(self, name)!r}" for name in shown)
        return f"{type(self).__qualname__}({parts})"

    def _values(self) -> tuple[Any, ...]:
        return tuple([getattr(self, name) for name in self._names])
