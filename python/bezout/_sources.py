"""Getting the bytes of a file."""

import os
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import IO, Any, TypeAlias

from . import _native
from ._errors import InputError, InputWarning
from ._numbers import shown

FileLike: TypeAlias = str | os.PathLike[str] | bytes | IO[bytes] | IO[str]


def content(source: Any) -> bytes:
    """A str is a path, and bytes are the content itself."""
    if isinstance(source, (bytes, bytearray, memoryview)):
        return bytes(source)
    if isinstance(source, (str, os.PathLike)):
        with open(source, "rb") as file:
            return content(file)
    if not hasattr(source, "read"):
        raise TypeError(f"expected a path, bytes or an open file, found {shown(source)}")
    chunks, size, most = [], 0, _native.most_file_bytes()
    while chunk := source.read(1 << 24):
        chunks.append(chunk.encode() if isinstance(chunk, str) else chunk)
        size += len(chunks[-1])
        if size > most:
            raise InputError(f"the file is larger than the limit of {most >> 20} MiB", "limit")
    return b"".join(chunks)


def sidecars(source: Any) -> list[bytes | None]:
    """The files that stand beside a Shapefile, in either letter case."""
    stem, extension = os.path.splitext(source) if isinstance(source, (str, os.PathLike)) else ("", "")

    def sidecar(own: str) -> bytes | None:
        return next(map(content, filter(os.path.isfile, [f"{stem}.{own}", f"{stem}.{own.upper()}"])), None)

    return [sidecar(own) if extension.lower() == ".shp" else None for own in ("shx", "dbf", "cpg", "prj")]


@contextmanager
def naming(source: Any) -> Iterator[None]:
    """Says in which file an error is."""
    try:
        yield
    except InputError as error:
        if isinstance(source, (str, os.PathLike)):
            raise InputError(f"{os.fspath(source)}: {error}", error.code) from None
        raise


def warn(notes: Iterable[str]) -> None:
    """Tells the caller's caller what a result has no place for."""
    for note in notes:
        warnings.warn(note, InputWarning, stacklevel=3)
