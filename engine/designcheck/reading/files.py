"""Files on disk: which project they belong to, what they are called in messages, and opening them safely."""

import ntpath
import os
import re
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path, PureWindowsPath
from typing import BinaryIO, NamedTuple

from designcheck.phrasing import did_you_mean, quoted
from designcheck.problems import NOWHERE, Place, refuse
from designcheck.reading import limits

LOCK_NAME = "designcheck.lock"
_NOTEPAD_ENDINGS = (".yaml.txt", ".yml.txt")
# None at all, .txt, a mistyped .yaml, and a browser's ".yaml (1)".
_SLIPPED_ENDING = re.compile(r"|\.txt|\.y[alm]{2,4}(?<!\.yaml)(?<!\.yml)|\.ya?ml \(\d+\)", re.IGNORECASE)
# //host/share, and the device paths //?/ and /??/ that can spell it too.
_NETWORK_PATH = re.compile(r"[/\\](?:[/\\]|\?\?)")
_NAMED_FROM: ContextVar[Path | None] = ContextVar("named_from", default=None)
_NOT_SEARCHED = {"node_modules", "__pycache__", "site-packages"}


class FileRead(NamedTuple):
    """A table that a verdict rests on."""

    name: str
    sha256: str
    path: Path | None = None


def real(path: Path) -> Path:
    """Returns the path with links followed. Unlike Path.resolve, this leaves a loop of links for `opened` to report."""
    return Path(os.path.realpath(path))


def is_same_file(one: Path, other: Path) -> bool:
    """Returns whether two paths lead to one file, by a link of either kind or a letter case that the disk ignores."""
    with suppress(OSError, ValueError):
        return one.samefile(other)
    return False


def project_root(folder: Path) -> Path:
    folder = real(folder)
    marked = (up for up in (folder, *folder.parents) if os.path.lexists(up / LOCK_NAME) or os.path.lexists(up / ".git"))
    return next(marked, folder)


@contextmanager
def naming_files_from(folder: Path) -> Iterator[None]:
    """Makes this thread name files from the folder, so that a server's answers do not depend on its working folder."""
    token = _NAMED_FROM.set(folder.absolute())
    try:
        yield
    finally:
        _NAMED_FROM.reset(token)


def shown(path: Path) -> str:
    """Returns the path as messages and results give it: from the working folder, where it lies under that."""
    whole = Path(os.path.normpath(path.absolute()))
    here = _NAMED_FROM.get() or Path.cwd()
    name = (whole.relative_to(here) if whole.is_relative_to(here) else path).as_posix()
    return name.encode(errors="replace").decode()


def is_on_another_host(written: str, root: Path) -> bool:
    """Returns whether a path names a network share outside the project. Windows logs in to a host just to look."""
    return bool(_NETWORK_PATH.match(written)) and not PureWindowsPath(ntpath.normpath(written)).is_relative_to(root)


def inside(root: Path, folder: Path, written: str, place: Place) -> Path:
    """Returns the path of a file that a case or a rule set names, and refuses one outside the project."""
    path = folder / written.replace("\\", "/")
    if "\0" in written or is_on_another_host(written, root) or not real(path).is_relative_to(real(root)):
        raise refuse(
            "outside-project",
            f"{quoted(written)} lies outside the project.",
            "Move the file into the project: the nearest folder with .git or designcheck.lock, else this file's own.",
            place,
        )
    return path


@contextmanager
def opened(path: Path, named_at: Place = NOWHERE) -> Iterator[BinaryIO]:
    """Opens an ordinary file for reading. A pipe or a device is refused, as it could keep the run waiting for ever."""

    def place() -> Place:
        return named_at if named_at.file else Place(shown(path))

    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise refuse("not-a-file", f"{shown(path)} is not an ordinary file.", "Name a file.", place())
        with path.open("rb") as stream:
            yield stream
    except FileNotFoundError:
        neighbours = sorted(entry.name for entry in path.parent.glob("*")) if path.parent.is_dir() else []
        neighbours = [name for name in neighbours if name != path.name]
        hint = did_you_mean(path.name, neighbours, "Check the name and the folder.")
        raise refuse("no-file", f"There is no file {shown(path)}.", hint, place()) from None
    except OSError as failure:
        message = f"{shown(path)} cannot be read: {failure.strerror or failure}."
        raise refuse("unreadable", message, "Check its permissions, and close it in other programs.", place()) from None


def read_bytes(path: Path, named_at: Place = NOWHERE) -> bytes:
    with opened(path, named_at) as stream:
        return within_size(stream.read(limits.FILE_BYTES + 1), path)


def within_size(content: bytes, path: Path) -> bytes:
    if len(content) > limits.FILE_BYTES:
        hint = "Split it, or move its load cases to a CSV file."
        raise limits.past("The file's size is", f"{limits.FILE_BYTES >> 20} MB", hint, Place(shown(path), 1))
    return content


def yaml_files(folder: Path, passed_over: list[Path] | None = None) -> Iterator[Path]:
    """Yields the YAML files under a folder, in a fixed order, without hidden folders and virtual environments.

    `passed_over` receives what a user may wrongly expect to be searched: linked folders, and cases with a wrong ending.
    """

    def unreadable(failure: OSError) -> None:
        where = shown(Path(failure.filename))
        raise refuse(
            "unreadable", f"The folder cannot be read: {failure.strerror}.", "Check its permissions.", Place(where)
        )

    for parent, folders, names in os.walk(folder, onerror=unreadable):
        folders[:] = sorted(
            name
            for name in folders
            if not name.startswith(".")
            and name not in _NOT_SEARCHED
            and not os.path.lexists(Path(parent, name, "pyvenv.cfg"))
        )
        for name in sorted(names):
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith("."):
                yield Path(parent, name)
        if passed_over is not None:
            passed_over += [Path(parent, name) for name in folders if Path(parent, name).is_symlink()]
            passed_over += filter(_is_misnamed_case, (Path(parent, name) for name in sorted(names)))


def _is_misnamed_case(path: Path) -> bool:
    if path.name.lower().endswith(_NOTEPAD_ENDINGS):
        return True
    return bool(_SLIPPED_ENDING.fullmatch(path.suffix)) and not path.name.startswith(".") and looks_like_a_case(path)


def looks_like_a_case(path: Path) -> bool:
    """Returns whether a file starts as a case does. It is not parsed, since it may be anything."""
    with suppress(OSError):
        if path.is_file() and not path.is_symlink():
            with path.open("rb") as stream:
                start = stream.read(8192)
            return all(re.search(rb"(?m)^ *" + key, start) for key in (rb"rules: *[a-z]", rb"(inputs|load_cases):"))
    return False
