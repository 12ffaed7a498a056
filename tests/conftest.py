import json
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

import designcheck
from designcheck.cli.main import run

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def faults_of_our_own_raise(monkeypatch):
    monkeypatch.setenv("DESIGNCHECK_DEBUG", "1")


@dataclass
class Run:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@dataclass
class Project:
    """An empty folder that is the working folder."""

    folder: Path
    capture: pytest.CaptureFixture

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else textwrap.dedent(content).lstrip("\n").encode())
        return path

    def check(self, case, **options):
        """The result of a case's text, saved as case.yaml."""
        self.write("case.yaml", case)
        return designcheck.check("case.yaml", **options)

    def part(self, case, **options):
        return self.check(case, **options).cases[0].parts[0]

    def run(self, *arguments):
        """The command, in this process."""
        self.capture.readouterr()
        code = run([str(argument) for argument in arguments])
        return Run(code, *self.capture.readouterr())


@pytest.fixture
def project(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    return Project(tmp_path, capsys)
