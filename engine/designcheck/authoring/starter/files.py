"""The files that start a project. One that exists is never replaced."""

import json
import os
import re
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from designcheck.authoring.manual.editors import general_schema, schema_text
from designcheck.authoring.manual.words import say
from designcheck.checking.locking import relock
from designcheck.library.lock import SECTIONS, Lock
from designcheck.reading.files import LOCK_NAME, looks_like_a_case, shown, yaml_files
from designcheck.reporting.saving import create, save_text

JOB_FILES = {"github": ".github/workflows/designs.yml", "gitlab": ".gitlab-ci.yml"}
PLACEHOLDER = "git+https://git.example.com/tools/designcheck.git@v1.1.0"
_SETTINGS_FILE, _SCHEMA_FILE = ".vscode/settings.json", ".vscode/case.schema.json"
_SETTINGS = {"yaml.schemas": {f"./{_SCHEMA_FILE}": ["cases/**/*.yaml", "cases/**/*.yml"]}}
# With no user name or token in it, since the job is committed; and nothing that a shell would read.
_PLAIN_ADDRESS = re.compile(r"git\+https://[\w.:/~-]+@[0-9a-f]{40,64}")


def start_project(folder: Path, host: str, language: str) -> Iterator[str]:
    """Writes the files that are missing. Yields a line about each, and then what is left for the user to do."""
    source, lock, cases = installed_from() or PLACEHOLDER, folder / LOCK_NAME, folder / "cases"
    # In a project that has begun, an example would be checked as one of its designs.
    is_new = not os.path.lexists(lock) and not (cases.is_dir() and any(yaml_files(cases)))
    texts = {"cases/hook.yaml": _text(f"hook.{language}.yaml")} if is_new else {}
    texts |= {
        "rules/.gitkeep": "",
        _SCHEMA_FILE: schema_text(general_schema("case")),
        _SETTINGS_FILE: json.dumps(_SETTINGS, indent=2) + "\n",
        ".vscode/extensions.json": json.dumps({"recommendations": ["redhat.vscode-yaml"]}, indent=2) + "\n",
    }
    if host in JOB_FILES:
        texts[JOB_FILES[host]] = job_text(host).replace(PLACEHOLDER, source)
    kept = {name for name in texts if os.path.lexists(folder / name)}
    for name, text in texts.items():
        if name not in kept:
            create(folder / name, text)
        yield say("init_kept" if name in kept else "init_wrote", language, shown(folder / name))
    if is_new:
        _lock_example(lock, cases)
        yield say("init_wrote", language, shown(lock))
    yield ""
    if _SETTINGS_FILE in kept and not _mentions(folder / _SETTINGS_FILE, _SCHEMA_FILE):
        yield say("init_setting", language, shown(folder / _SETTINGS_FILE), json.dumps(_SETTINGS)[1:-1])
    if job := JOB_FILES.get(host):
        if not _mentions(folder / job, "designcheck check"):
            yield say("init_job", language, shown(folder / job))
        elif _mentions(folder / job, PLACEHOLDER):
            yield say("init_address", language, shown(folder / job), PLACEHOLDER)
    if astray := [path for path in yaml_files(folder) if not path.is_relative_to(cases) and looks_like_a_case(path)]:
        yield say("init_astray", language, ", ".join(map(shown, astray[:5])) + ", …" * (len(astray) > 5))
    yield say("init_next", language)


def job_text(host: str) -> str:
    return _text(f"{host}.yml")


def installed_from() -> str | None:
    """Returns the git address and commit of this program, as its installer recorded them; else None."""
    try:
        record = json.loads(metadata.distribution("designcheck").read_text("direct_url.json") or "{}")
        address = f"{record['vcs_info']['vcs']}+{record['url']}@{record['vcs_info']['commit_id']}"
    except (metadata.PackageNotFoundError, ValueError, KeyError):
        return None
    return address if _PLAIN_ADDRESS.fullmatch(address) else None


def _text(name: str) -> str:
    return Path(__file__).with_name(f"{name}.in").read_text(encoding="utf-8")


def _mentions(path: Path, words: str) -> bool:
    return os.access(path, os.R_OK) and path.is_file() and words.encode() in path.read_bytes()


def _lock_example(lock: Path, cases: Path) -> None:
    # An empty lock first makes this folder the project's root, so that no lock in a folder above it is touched.
    create(lock, Lock(lock, {section: {} for section in SECTIONS}).text())
    for relocking in relock([cases], ()):
        save_text(lock, relocking.new.text())
