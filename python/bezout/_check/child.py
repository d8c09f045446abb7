"""The process in which an isolated function runs: a line of query in, a line of reply out."""

import base64
import json
import os
import pickle
import sys
import threading
import time
import traceback

from .answerer import InProcess, Reply


def _end_with(parent: int) -> None:
    """A function that hangs would never see the end of its input."""
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(0)


def main() -> None:
    """The first line is the pickled function."""
    threading.Thread(target=_end_with, args=[os.getppid()], daemon=True).start()
    # The function may print, and read, without getting in the way.
    with open(os.dup(0), "rb") as queries, open(os.dup(1), "wb") as replies:
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)

        def send(reply: Reply) -> None:
            sys.stdout.flush()
            replies.write(json.dumps(reply).encode() + b"\n")
            replies.flush()

        try:
            answerer = InProcess(pickle.loads(base64.b64decode(queries.readline())))
        except Exception:  # noqa: BLE001
            send(("unloadable", traceback.format_exc()))
            return
        send(("ready", ""))
        for line in queries:
            send(answerer.ask(line.decode()))
