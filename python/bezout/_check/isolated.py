"""Asking a function in a process of its own, so that a crash or a hang is a finding."""

import base64
import contextlib
import json
import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import IO, Any, Self

from .answerer import Function, Reply

# Imports can be slow, and are no part of a query's time.
STARTING_SECONDS = 300

# After failures of this cost in a row, the rest of a batch is not asked.
PATIENCE = 20
COST_OF_A_HANG = 10

BOOT = "import json, sys; sys.path[:] = json.loads(sys.argv[1]); from bezout._check.child import main; main()"


@dataclass(frozen=True)
class Shipment:
    """A function on its way to another process, which alone unpickles it."""

    pickled: bytes
    path: tuple[str, ...]
    timeout: float

    @classmethod
    def of(cls, function: Function, timeout: float) -> Self:
        dumps: Callable[[Any], bytes]
        try:
            from cloudpickle import dumps  # type: ignore[no-redef]
        except ImportError:
            dumps = pickle.dumps
        try:
            return cls(dumps(function), tuple(map(os.path.abspath, sys.path)), timeout)
        except Exception as error:
            cause = f"the function cannot be pickled for another process: {error}"
            raise TypeError(cause + ("; cloudpickle takes more" if dumps is pickle.dumps else "")) from error


def _forward(stream: IO[bytes], lines: "queue.SimpleQueue[bytes]") -> None:
    with stream:
        for line in stream:
            lines.put(line)
    lines.put(b"")


class Child:
    """One process."""

    def __init__(self, shipment: Shipment) -> None:
        path = json.dumps(list(dict.fromkeys([*map(os.path.abspath, sys.path), *shipment.path])))
        # In a session of its own, it does not get our Ctrl-C, and can be ended with whatever it has started.
        self.process = subprocess.Popen(
            [sys.executable, "-c", BOOT, path], stdin=subprocess.PIPE, stdout=subprocess.PIPE, start_new_session=True
        )
        self.lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self.is_alive = True
        threading.Thread(target=_forward, args=[self.process.stdout, self.lines], daemon=True).start()

    def exchange(self, line: bytes, seconds: float) -> Reply:
        """Sends a line, and waits for the reply or for a failure."""
        assert self.process.stdin is not None
        # A process that has ended shows that by its output.
        with contextlib.suppress(OSError, ValueError):
            self.process.stdin.write(line + b"\n")
            self.process.stdin.flush()
        try:
            reply = self.lines.get(timeout=seconds)
            if reply.endswith(b"\n"):
                kind, text = json.loads(reply)
                return kind, text
            status = self.process.wait(seconds)
            cause = signal.strsignal(-status) if status < 0 else f"exit status {status}"
            failure = "crash", f"the function ended its process: {cause}"
        except (queue.Empty, subprocess.TimeoutExpired):
            failure = "hang", f"the function did not return for {seconds:g} s"
        self.stop()
        return failure

    def stop(self) -> None:
        """Each step fails only if the process has ended already."""
        self.is_alive = False
        with contextlib.suppress(OSError):
            if sys.platform != "win32" and self.process.poll() is None:
                os.killpg(self.process.pid, signal.SIGKILL)
        self.process.kill()
        self.process.wait()
        assert self.process.stdin is not None
        with contextlib.suppress(OSError):
            self.process.stdin.close()


class Isolated:
    """Keeps a process running, and starts another when it fails."""

    def __init__(self, shipment: Shipment) -> None:
        self.shipment = shipment
        self.child: Child | None = None
        self.is_closed = False

    def _running(self) -> Child:
        for is_last_try in (False, True):
            if self.is_closed:
                raise RuntimeError("the campaign has ended")
            if self.child is not None and self.child.is_alive:
                break
            self.child = Child(self.shipment)
            kind, text = self.child.exchange(base64.b64encode(self.shipment.pickled), STARTING_SECONDS)
            if kind == "unloadable" or (kind != "ready" and is_last_try):
                self.child.stop()
                raise RuntimeError(f"the function cannot be loaded in another process: {text}")
        assert self.child is not None
        return self.child

    def ask(self, line: str) -> Reply:
        return self._running().exchange(line.encode(), self.shipment.timeout)

    def _has_failed(self) -> bool:
        return self.child is not None and not self.child.is_alive

    def _pinned(self, line: str, before: list[str]) -> Reply:
        """A failure counts only if it comes again, since a process may be killed or starved from outside."""
        reply = self.ask(line)
        if not self._has_failed():
            return reply
        alone = self.ask(line)
        if self._has_failed() or not before:
            return alone
        self.restart()
        for earlier in [*before, line]:
            kind, text = self.ask(earlier)
            if self._has_failed():
                return kind, text + " (only among other queries: this one may not be the cause)"
        return alone

    def ask_all(self, lines: list[str]) -> list[Reply]:
        replies: list[Reply] = []
        # The queries of this batch that the running process has had.
        before: list[str] = []
        strain = 0
        for line in lines:
            replies.append(self._pinned(line, before))
            if not self._has_failed():
                before.append(line)
                strain = 0
                continue
            before.clear()
            strain += COST_OF_A_HANG if replies[-1][0] == "hang" else 1
            if strain >= PATIENCE:
                break
        return replies

    def restart(self) -> None:
        if self.child is not None:
            self.child.stop()

    def close(self) -> None:
        self.is_closed = True
        self.restart()
