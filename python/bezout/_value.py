"""What all shapes have in common: each is the call that makes it."""

from fractions import Fraction
from functools import cached_property
from typing import Any, ClassVar, Generic, NoReturn, Self, TypeAlias, TypeVar, cast, overload

T_co = TypeVar("T_co", covariant=True)

# The name of a constructor, such as "Arc.with_bulge", and its arguments.
Definition: TypeAlias = tuple[str, tuple[Any, ...]]

LONGEST_REPR = 1000


class Immutable:
    """An object whose attributes cannot be set, so that it can be hashed."""

    def __setattr__(self, name: str, value: object) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")

    def __delattr__(self, name: str) -> NoReturn:
        raise AttributeError(f"a {type(self).__name__} cannot be changed")


class Defined(Immutable):
    """A shape that is held by the extension. Two are equal if they have the same form and numbers."""

    _handle: Any
    # For each constructor, the names of its arguments.
    _FORMS: ClassVar[dict[str, str]] = {}
    # The classes of one dimension, by name.
    _CLASSES: ClassVar[dict[str, type[Any]]]

    def __init_subclass__(cls) -> None:
        if "_FORMS" in vars(cls):
            cls._CLASSES.setdefault(cls.__name__, cls)

    @classmethod
    def _holding(cls, handle: Any) -> Self:
        shape = cls.__new__(cls)
        vars(shape)["_handle"] = handle
        return shape

    @classmethod
    def _of(cls, handle: Any) -> Self:
        """A shape of whichever class suits the handle."""
        return cast(Self, cls._CLASSES[handle.kind()]._holding(handle))

    @classmethod
    def _rebuild(cls, definition: Definition) -> Self:
        (name, _, method), arguments = definition[0].partition("."), definition[1]
        kind = cls._CLASSES[name]
        if definition[0] == "Path":
            arguments = (map(cls._rebuild, arguments[0]),)
        shape = (getattr(kind, method) if method else kind)(*arguments)
        return cls._holding(shape._handle) if issubclass(cls, kind) else cast(Self, shape)

    @cached_property
    def _definition(self) -> Definition:
        return cast(Definition, self._handle.definition())

    def _argument(self, name: str) -> Any:
        form, arguments = self._definition
        return dict(zip(self._FORMS[form].split(), arguments, strict=True)).get(name)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Defined) or self._CLASSES is not other._CLASSES:
            return NotImplemented
        return self is other or self._definition == other._definition

    def __hash__(self) -> int:
        return hash(self._definition)

    def __reduce__(self) -> tuple[Any, ...]:
        return self._rebuild, (self._definition,)

    def __repr__(self) -> str:
        text = written(self._definition)
        return text if len(text) <= LONGEST_REPR else f"<{text[: LONGEST_REPR // 5]}...>"


def plain(value: Any) -> Any:
    """With whole fractions as ints, which are shorter to read."""
    if isinstance(value, tuple):
        return tuple(map(plain, value))
    return value.numerator if isinstance(value, Fraction) and value.denominator == 1 else value


def written(definition: Definition) -> str:
    """As Python source."""
    form, arguments = definition
    if form == "Path":
        return f"Path([{', '.join(map(written, arguments[0]))}])"
    return f"{form}({', '.join(repr(argument) for argument in plain(arguments) if argument is not None)})"


class Argument(Generic[T_co]):
    """The constructor's argument of this name, or None if the shape was made in another way."""

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, shape: None, owner: type) -> Self: ...
    @overload
    def __get__(self, shape: Defined, owner: type) -> T_co: ...
    def __get__(self, shape: Defined | None, owner: type) -> Any:
        return self if shape is None else shape._argument(self.name)
