"""Printing on a console that lacks some letters, and stopping at Ctrl-C."""

import _thread
import codecs
import io
import os
import signal
import sys
import threading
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


def _is_stopping() -> bool:
    error = sys.exception()
    while error and not isinstance(error, KeyboardInterrupt):
        error = error.__context__
    return error is not None


@contextmanager
def interruptible() -> Iterator[None]:
    """After Ctrl-C the block ends in KeyboardInterrupt. A library may swallow one, so it is raised again until it takes.

    It is not raised while one is being handled, so a second Ctrl-C cannot cut dbt's tidying short. What libraries
    print of their own interruption is dropped.
    """
    was_pressed, has_ended = threading.Event(), threading.Event()
    streams = {stream: os.dup(stream) for stream in (1, 2)}

    def repeat() -> None:
        while not has_ended.wait(0.5):
            _thread.interrupt_main()

    def pressed(number: int, frame: FrameType | None) -> None:
        if not was_pressed.is_set():
            was_pressed.set()
            for stream in streams:
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
            threading.Thread(target=repeat, daemon=True).start()
        if not (has_ended.is_set() or _is_stopping()):
            raise KeyboardInterrupt

    if signal.getsignal(signal.SIGINT) != signal.SIG_IGN:
        signal.signal(signal.SIGINT, pressed)
    try:
        yield
    finally:
        has_ended.set()
        if was_pressed.is_set():
            sys.stdout.flush()
            sys.stderr.flush()
            for stream, saved in streams.items():
                os.dup2(saved, stream)
            print(end="\n" * sys.stderr.isatty(), file=sys.stderr)  # below the progress bar
            raise KeyboardInterrupt
