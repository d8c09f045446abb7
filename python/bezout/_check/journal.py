"""The saved state: a line that names the campaign, and then a line for each batch that is done.

Lines are only ever added, so a run that is killed loses at most the line that it was writing.
"""

import json
import os
from typing import Any

from .._errors import InputError

FORMAT = "bezout check state 1"


class Journal:
    """A file that is open for adding to. `done` has what it held, by the range of each batch."""

    def __init__(self, path: str | os.PathLike[str], campaign: dict[str, Any]) -> None:
        self.name = os.fspath(path)
        self.done: dict[tuple[int, int], str] = {}
        header = json.dumps({"format": FORMAT, **campaign}).encode() + b"\n"
        self.file = open(path, "a+b")  # noqa: SIM115
        try:
            self._load(header)
        except BaseException:
            self.file.close()
            raise

    def _load(self, header: bytes) -> None:
        self.file.seek(0)
        first = self.file.readline(len(header) + 65536)
        if first != header and header.startswith(first):
            self.file.truncate(0)
            self._write(header)
            return
        self._check(first, json.loads(header))
        size = len(first)
        for number, line in enumerate(self.file, 2):
            if not line.endswith(b"\n"):
                break
            try:
                start, stop, state = json.loads(line)
                self.done[start, stop] = json.dumps(state)
            except (ValueError, TypeError):
                raise InputError(f"{self.name}: line {number} of the saved state is damaged", "syntax") from None
            size += len(line)
        self.file.truncate(size)

    def _check(self, first: bytes, ours: dict[str, Any]) -> None:
        try:
            theirs = json.loads(first)
        except ValueError:
            theirs = None
        if not isinstance(theirs, dict) or theirs.get("format") != FORMAT:
            raise InputError(f"{self.name} is not a saved state of check, and is left as it is", "syntax")
        for key in ours | theirs:
            if theirs.get(key) != ours.get(key):
                cause = f"it has {key} {theirs.get(key)!r}, not {ours.get(key)!r}"
                raise InputError(f"{self.name} is the state of another campaign: {cause}")

    def _write(self, line: bytes) -> None:
        self.file.write(line)
        self.file.flush()

    def add(self, start: int, stop: int, state: str) -> None:
        self._write(f"[{start},{stop},{state}]\n".encode())

    def close(self) -> None:
        self.file.close()
