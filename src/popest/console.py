"""Printing on a console that lacks some letters, and stopping at Ctrl-C."""

import codecs
import io
import signal
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from types import FrameType


def _nearest_letters(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letters = error.object[error.start : error.end]
    return "".join(unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?" for letter in letters), error.end


def print_any_text() -> None:
    """Windows-1252 has no ġ, so there Utqiaġvik is printed Utqiagvik."""
    codecs.register_error("popest", _nearest_letters)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="popest")


@contextmanager
def interruptible() -> Iterator[None]:
    """After Ctrl-C the block ends in KeyboardInterrupt, whatever a library made of it. A second one cannot cut its tidying short."""
    was_pressed = False

    def pressed(number: int, frame: FrameType | None) -> None:
        nonlocal was_pressed
        if not was_pressed:
            was_pressed = True
            raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, pressed)
    try:
        yield
    finally:
        if was_pressed:
            raise KeyboardInterrupt
