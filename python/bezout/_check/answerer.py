"""Asking a function in this process."""

import os
import traceback
from collections.abc import Callable
from typing import Any, Protocol, TypeAlias

from .._errors import InputError
from .._numbers import shown
from .._wire import Json, decode_query, encode

Function: TypeAlias = Callable[[Json], Any]

# "line", "crash", "hang" or "silence", and the answer or what happened.
Reply: TypeAlias = tuple[str, str]


class Answerer(Protocol):
    """The function under test, wherever it runs."""

    def ask(self, line: str) -> Reply:
        """The reply to one query."""

    def ask_all(self, lines: list[str]) -> list[Reply]:
        """The replies to the first few queries or all, with each failure pinned on its cause."""

    def restart(self) -> None:
        """Forgets the queries so far, if it can."""

    def close(self) -> None:
        """Ends what it has started."""


def text(message: str) -> str:
    """Short, and without the surrogates that Rust has no place for."""
    return message[:400].encode(errors="backslashreplace").decode()


def reply_of(answer: Any) -> Reply:
    """What a function has returned."""
    if answer is None:
        return "silence", "the function returned None"
    try:
        return "line", encode(answer)
    except (TypeError, ValueError) as error:
        return "line", text(f"{shown(answer)} ({error})")


class InProcess:
    """An exception is a crash. Nothing guards against a hang, or the end of the process."""

    def __init__(self, function: Function) -> None:
        self.function = function

    def ask(self, line: str) -> Reply:
        query = decode_query(line)
        try:
            return reply_of(self.function(query))
        except InputError as error:
            return reply_of({"error": {"code": error.code, "message": str(error)}})
        except (Exception, SystemExit) as error:  # noqa: BLE001
            frame = traceback.extract_tb(error.__traceback__)[-1]
            said = traceback.format_exception_only(error)[-1].strip()
            return "crash", text(f"the function raised {said} ({os.path.basename(frame.filename)}:{frame.lineno})")

    def ask_all(self, lines: list[str]) -> list[Reply]:
        return [self.ask(line) for line in lines]

    def restart(self) -> None:
        pass

    def close(self) -> None:
        pass
