"""How an overlay was made, so that it can be pickled exactly, or made again in rationals.

A chain of operations may be thousands long, so nothing here recurses, and no step keeps its result.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, TypeAlias

from . import _native

# The name of an operation, or the labels of the faces to keep.
Rule: TypeAlias = str | frozenset[tuple[tuple[int, ...], tuple[bool, ...]]]


class Step:
    """One operation. Each operand is another step, or a region of rings."""

    __slots__ = ("operands", "rule")

    def __init__(self, rule: Rule, operands: Sequence[Any]) -> None:
        self.rule, self.operands = rule, operands


class Instruction(NamedTuple):
    """A step whose operands are the indices of earlier items of a list."""

    rule: Rule
    operands: tuple[int, ...]


def flattened(last: Step) -> list[Any]:
    """The regions and instructions, each once, and each after its operands."""
    program: list[Any] = []
    indices: dict[int, int] = {}
    waiting: list[Any] = [last]
    while waiting:
        item = waiting.pop()
        if id(item) in indices:
            continue
        operands = item.operands if isinstance(item, Step) else ()
        if missing := [operand for operand in operands if id(operand) not in indices]:
            waiting += [item, *missing]
            continue
        indices[id(item)] = len(program)
        own = tuple(indices[id(operand)] for operand in operands)
        program.append(Instruction(item.rule, own) if isinstance(item, Step) else item)
    return program


def _run(program: list[Any], load: Callable[[Any], Any], execute: Callable[[Rule, list[Any]], Any]) -> Any:
    instructions = [(index, item) for index, item in enumerate(program) if isinstance(item, Instruction)]
    last_use = {operand: index for index, item in instructions for operand in item.operands}
    results = {index: load(item) for index, item in enumerate(program) if not isinstance(item, Instruction)}
    for index, (rule, operands) in instructions:
        results[index] = execute(rule, [results[operand] for operand in operands])
        for operand in {operand for operand in operands if last_use[operand] == index}:
            del results[operand]
    return results[len(program) - 1]


def linked(program: list[Any]) -> Step:
    """The inverse of `flattened`."""
    step: Step = _run(program, lambda region: region, Step)
    return step


def apply(rule: Rule, operands: list[_native.Region], in_rationals: bool) -> _native.Region:
    """One operation."""
    if isinstance(rule, str):
        return _native.combine(rule, operands, in_rationals)
    return _native.select(set(rule), operands, in_rationals)


def evaluate(program: list[Any], in_rationals: bool) -> _native.Region:
    """All the operations."""
    result: _native.Region = _run(
        program, lambda region: region._handle, lambda rule, operands: apply(rule, operands, in_rationals)
    )
    return result
