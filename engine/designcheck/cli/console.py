"""Standard output and error, whatever they are connected to."""

import codecs
import io
import os
import sys
import time
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress

import click

from designcheck.problems import Problem, refuse

_PLAIN = {
    "ł": "l",
    "Ł": "L",
    "≤": "<=",
    "≥": ">=",
    "·": "*",
    "×": "x",
    "–": "-",
    "−": "-",
    "—": "-",
    "°": "deg",
    "…": "...",
}
_COLOURS = {"error": "red", "warning": "yellow", "note": "cyan"}


def _spelled_out(failure: UnicodeError) -> tuple[str, int]:
    """For a console that cannot print σ."""
    from designcheck.formulas.names import ascii_name

    assert isinstance(failure, UnicodeEncodeError)
    words = (
        _PLAIN.get(sign) or unicodedata.normalize("NFKD", ascii_name(sign)).encode("ascii", "ignore").decode()
        for sign in failure.object[failure.start : failure.end]
    )
    return "".join(word or "?" for word in words), failure.end


def prepare() -> None:
    codecs.register_error("designcheck", _spelled_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="designcheck")


def say(text: str, is_file: bool = False) -> None:
    """`is_file` is for text that is meant to be saved, which is UTF-8 wherever it is not going to a screen."""
    try:
        if is_file and not sys.stdout.isatty():
            click.echo(text.rstrip("\n").encode(errors="replace"))
        else:
            click.echo(text.rstrip("\n"), color=False if os.environ.get("NO_COLOR") else None)
    except OSError as failure:
        # Python would try the rest again as it exits, and complain.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if not isinstance(failure, BrokenPipeError):
            raise refuse(
                "unwritable", f"Standard output could not be written: {failure.strerror}.", "Make room on the disk."
            ) from None
        complain_of("Standard output was closed before all was written; the exit code and any files are unaffected.")


def complain(problems: Iterable[Problem]) -> None:
    from designcheck.reporting.plain import inert

    for problem in problems:
        word = f"{problem.severity}:"
        _to_stderr(inert(str(problem)).replace(word, click.style(word, fg=_COLOURS[problem.severity]), 1))


def complain_of(message: str) -> None:
    _to_stderr(f"designcheck: {message}")


def _to_stderr(line: str) -> None:
    try:
        click.echo(line, err=True, color=False if os.environ.get("NO_COLOR") else None)
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stderr.fileno())


@contextmanager
def progress() -> Iterator[Callable[[str, float], None]]:
    """A bar on a terminal, once the run has lasted long enough to need one."""
    due, drawn = time.monotonic() + 0.7, False

    def show(doing: str, share: float) -> None:
        nonlocal due, drawn
        if time.monotonic() >= due and sys.stderr.isatty():
            due, drawn = time.monotonic() + 0.1, True
            click.echo(f"\r\x1b[K[{'#' * round(30 * share):-<30}] {share:4.0%}  {doing}", err=True, nl=False)

    try:
        yield show
    finally:
        if drawn:
            click.echo("\r\x1b[K", err=True, nl=False)
