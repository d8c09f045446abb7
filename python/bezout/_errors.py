"""What bad input raises, beside TypeError."""

from typing import Literal, TypeAlias

ErrorCode: TypeAlias = Literal["syntax", "invalid_shape", "unsupported", "limit"]


class InputError(ValueError):
    """Input that cannot be used. `code` is that of the wire format."""

    __module__ = "bezout"

    def __init__(self, message: str, code: ErrorCode = "invalid_shape") -> None:
        super().__init__(message)
        self.code = code


class InputWarning(UserWarning):
    """Something in a file was assumed, joined or left out."""

    __module__ = "bezout"
