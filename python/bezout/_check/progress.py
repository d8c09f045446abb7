"""How far a campaign has come."""

import sys
import time
from collections.abc import Callable
from typing import TypeAlias

# It gets the queries that are done, and the total.
Callback: TypeAlias = Callable[[int, int], object]


def is_watched() -> bool:
    """Whether standard error is a terminal or a notebook."""
    return sys.stderr is not None and (sys.stderr.isatty() or type(sys.stderr).__module__.startswith("ipykernel"))


class Progress:
    """Tells a callback, or standard error, or nobody."""

    def __init__(self, shown: bool | Callback, total: int) -> None:
        self.shown, self.total = shown, total
        self.is_in_place = is_watched()
        self.due = time.monotonic()
        self.has_open_line = False

    def update(self, done: int, wrong: int) -> None:
        if callable(self.shown):
            self.shown(done, self.total)
        elif self.shown and (time.monotonic() >= self.due or done == self.total):
            # A log gets fewer lines than a terminal does.
            self.due = time.monotonic() + (0.1 if self.is_in_place else 5)
            line = f"checked {done:,} of {self.total:,} ({100 * done // self.total}%), {wrong:,} wrong"
            print(f"\r{line}" if self.is_in_place else f"{line}\n", end="", file=sys.stderr, flush=True)
            self.has_open_line = self.is_in_place

    def close(self) -> None:
        if self.has_open_line:
            print(file=sys.stderr, flush=True)
            self.has_open_line = False
