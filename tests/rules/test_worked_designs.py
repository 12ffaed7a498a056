"""The bundled rule sets against designs that were worked out apart from the engine."""

import re
from pathlib import Path

import numpy as np
import pytest
import yaml

import designcheck

DESIGNS = yaml.load(Path(__file__).with_name("worked_designs.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)


@pytest.mark.parametrize("design", DESIGNS, ids=[design["rules"] for design in DESIGNS])
def test_a_worked_design(project, design):
    part = designcheck.check({"rules": design["rules"], "inputs": design["inputs"]}).cases[0].parts[0]
    assert part.status == design["status"]
    assert {name: part.checks[name].status for name in design.get("checks", {})} == design.get("checks", {})
    for name, expected in design.get("values", {}).items():
        numbers, unit = re.fullmatch(r"(.*?)(?: ([A-Za-z].*))?", expected).groups("")
        figures = [float(number) for number in numbers.split(";")]
        assert np.ravel(part.values[name].quantity.m_as(unit)) == pytest.approx(figures, rel=1e-4), name


CLEVIS = (
    "F: 10 kN, a: 30 mm, b: 30 mm, thread: M12, H: 10 mm, "
    "k_g: 190 MPa, k_c: 325 MPa, k_t: 210 MPa, k_r: 170 MPa, k_rj: 95 MPa"
)


@pytest.mark.parametrize(
    ("rules", "inputs", "find", "found"),
    [
        (
            "fastener-shear",
            "F: 50 kN, d: 12 mm, g_min: 8 mm, k_t: 70 MPa, k_d: 140 MPa",
            "n: {goal: min}",
            {"n": (7, 6.31567, "shear")},
        ),
        (
            "clevis-joint",
            f"{CLEVIS}, k_rod: 140 MPa",
            "d_sw: {goal: min, step: 1 mm}, D: {goal: min, step: 1 mm}",
            {"d_sw": (15, 14.1788, "pin_bending"), "D": (17, 16.6741, "socket_tension")},
        ),
    ],
)
def test_a_worked_size(project, rules, inputs, find, found):
    part = project.part(f"rules: {rules}\ninputs: {{{inputs}}}\nfind: {{{find}}}")
    assert part.status == "pass"
    assert {name: (each.value, each.exact, each.governed_by) for name, each in part.found.items()} == {
        name: (value, pytest.approx(exact, rel=1e-5), check) for name, (value, exact, check) in found.items()
    }


def test_no_listed_bolt_carries_seven_tonnes(project):
    case = "rules: bolt-axial\ninputs: {Q: 70 kN, k_r: 140 MPa}\nfind: {thread: {goal: min, among: [M6, M8, M10]}}"
    part = project.part(case)
    assert (part.status, part.inputs["thread"].value, part.checks["tension"].remedies["thread"].value) == (
        "fail",
        "M10",
        "M36",
    )


def test_what_would_mend_the_classroom_clevis(project):
    socket = project.part(f"rules: clevis-joint\ninputs: {{{CLEVIS}, d_sw: 20 mm, D: 14 mm}}").checks["socket_tension"]
    assert {name: str(remedy) for name, remedy in socket.remedies.items()} == {"D": "16.68 mm", "F": "3.879 kN"}


@pytest.mark.parametrize(
    ("load_cases", "table"),
    [
        ("{rest: {Q: 2 kN}, hoist: {Q: 8.5 kN}, travel: {Q: 7 kN}}", b""),
        ("loads.csv", b"name,Q [kN]\nrest,2\nhoist,8.5\ntravel,7\n"),
        ("loads.csv", b"name,Q,thread\nrest,9 kN,M16\nhoist,8500 N,M12\n"),
        ("loads.csv", "Siły w haku;\r\n;\r\nname;Q (kN)\r\nrest;2\r\nhoist;8,5\r\n;\r\ntravel;7\r\n".encode("cp1250")),
    ],
)
def test_the_hook_over_its_load_cases(project, load_cases, table):
    project.write("loads.csv", table)
    part = project.part(f"rules: bolt-axial\ninputs: {{thread: M12, k_r: 140 MPa}}\nload_cases: {load_cases}")
    assert (part.status, part.load_case, part.utilisation) == ("fail", "hoist", pytest.approx(1.061707))
