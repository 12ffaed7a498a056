"""Quantities as people type them. Expected values are in N, mm, s, rad and K."""

import math

import pytest

from designcheck.problems import Refusal
from designcheck.units.quantities import read_any_quantity, read_quantity
from designcheck.units.spellings import read_unit

KGF, LBF, INCH, DEGREE, RPM = 9.80665, 4.4482216152605, 25.4, math.pi / 180, math.pi / 30
PSI = LBF / INCH**2

# The wanted unit, the value, and the spellings that have it, with | between them.
READ = [
    ("kN", 7000, "7 kN|7kN|7  kN|+7 kN|7 [kN]|7 (kN)|7 kN.|7. kN|7, kN|07 kN|7.0 kN|7.000 kN|700 daN|0.007 MN"),
    ("kN", 7000, "7 000 N|7\xa0000 N|7\u202f000 N|7\u2009000\xa0N|7\u2007000 N|7'000 N|7’000 N|7\u200b000 N"),
    ("kN", 7000, "7e3 N|7E+03 N|7,0E+03 N|7,000E+03 N|7 e3 N|7.0D+03 N|7.e3 N|7 kilonewtons"),
    ("kN", 7000, "7·10^3 N|7*10**3 N|7×10³ N|7 x 10^3 N|7⋅10^(3) N|7 X 10^+3 N|70 000·10⁻¹ N|7•10³N"),
    ("kN", 1000, "10^3 N|10³ N"),
    ("kN", 6500, "6,5 kN|6.5 kN|6,50 kN|6 500,0 N|6.500,0 N|6,500.0 N|6 500.00 N|6'500.0 N"),
    ("kN", 125, "0,125 kN|,125 kN|.125 kN|0.125 kN"),
    ("kN", 1234567, "1,234,567 N|1.234.567 N|1 234 567 N|1234,567 kN|1 234,567 kN|1.234,567 kN|1,234.567 kN"),
    ("kN", 1234.5, "1.234 5 kN|1,234 5 kN"),
    ("kN", -7000, "-7 kN|−7 kN|–7 kN|—7 kN|‑7 kN|- 7 kN|−7 000 N"),
    ("kN", 0, "0|0,0|-0|0 kN|1e-400 N"),
    ("kN", 700 * KGF, "700 kG|700 kgf|700 kp|700 kGf|0.7 tf|0,7 Mp"),
    ("kN", 1500 * LBF, "1500 lbf|1.5 kip|1.5 kips|1,500.0 lb_f|24000 ozf"),
    ("MPa", 140, "140 MPa|140 N/mm2|140 N/mm²|140 N/mm^2|140 N/mm**2|140 N / mm^2|140 N/mm ²|140 [N/mm^2]"),
    ("MPa", 140, "140 N·mm⁻²|140 N mm-2|140 N*mm^-2|140 N mm^(-2)|140 Nmm⁻²|140 N/(mm*mm)|140 N/mm/mm"),
    ("MPa", 140, "14 daN/mm2|14 kN/cm2|140 MN/m²|0.14 GPa|0.14 GN/m2|1400 bar|1,4·10⁸ Pa|140 N per sq mm"),
    ("MPa", 14 * KGF, "1400 kG/cm2|1400 at|14 kG/mm²|14 kp/mm2|1400 kgf/cm^2"),
    ("MPa", 20_000 * PSI, "20 ksi|20 kpsi|20000 psi|20 000 lbf/in2|20 kip/in²|20000 lbf/sq. in.|0.02 Msi"),
    ("MPa", PSI, "144 psf|0.144 ksf"),
    ("mm", 10, "10 mm|010 mm|Ø10 mm|⌀ 10 mm|ø10mm|φ10 mm|fi 10 mm|%%c10 mm|1 cm|0,01 m|10000 µm|10000 μm"),
    ("mm", 1.5 * INCH, "1 1/2 in|1-1/2 in|1½ in|1 ½\"|1 1⁄2″|1.5 in.|3/2\"|1,5 cala|1.5 Zoll|1500 thou|1 1/2''"),
    ("mm", 0.75 * INCH, '3/4"|3/4”|¾"|3/4 inch|3 / 4 in|12/16"'),
    ("mm", 66 * INCH, "5'6\"|5' 6\"|5'-6\"|5′6″|5’6”|5 ft 6 in|5.5 ft|5.5'|5 1/2 ft"),
    ("mm", -66.5 * INCH, "-5'-6 1/2\"|−5 ft 6.5 in"),
    ("mm^2", 100, "100 mm2|1 cm²|100 sq mm|100 mm*mm"),
    ("mm^4", 1e4, "1 cm4|1 cm⁴|10^4 mm^4"),
    ("N*m", 60_000, "60 Nm|60 N m|60 N·m|60 N.m|60 N-m|60 N*m|60 N×m|60 N x m|60 m·N|60000 Nmm|0.06 kNm|6 daNm|60 J"),
    ("N*m", 6000 * KGF, "6 kGm|600 kGcm|6 kgf·m|6 kpm|6 mkp|0.006 tfm"),
    ("N*m", 12 * INCH * LBF, "1 ft-lbf|1 lbf·ft|1 ftlbf|12 in-lbf|12 lbf-in.|12 in.-lbf|0.001 kip-ft"),
    ("N/mm", 2, "2 N/mm|2 kN/m|2 kNm/m²"),
    ("", 0.75, "0.75|0,75|75 %|75%|750 ‰|3/4|0.75 -|0,75 [-]|75 proc."),
    ("%", 0.75, "75 %|750 ‰"),
    ("deg", 14.5 * DEGREE, "14.5 deg|14,5°|14.5º|14°30′|14°30'|14° 30’|14 deg 30 min|870'|14,5 st."),
    ("deg", 14.5 * DEGREE, '14,5 stopnia|14,5 Grad|52200"'),
    ("deg", -(30 + 15 / 60) / 60 * DEGREE, "-0°30'15\"|−0°30′15″|-0°30'15''"),
    ("deg", math.pi / 2, "1/4 turn|90 degrees"),
    ("rpm", 1450 * RPM, "1450 rpm|1450 obr/min|1450 obr./min|1450 U/min|1450 r/min|1450 rev/min|1450/min"),
    ("rpm", 1450 * RPM, "1450 1/min|1 450 1/min|1450 min-1|1450 min⁻¹|1450 min^-1"),
    ("1/min", 1450 / 60, "1450 rpm|1450 1/min"),
    ("kW", 75 * KGF * 1000, "1 KM|1 PS"),
    ("degC", 293.15, "20 °C|20°C|20 ℃|20 degC|20 deg C|20 oC|20 ° C|68 °F|293.15 K"),
    ("delta_degC", 20, "20 K|20 °C|36 °F|20 Δ°C"),
    ("1/K", 12e-6, "12e-6 1/K|12·10⁻⁶ K⁻¹|12e-6/°C|12 µm/(m·K)"),
    ("W/(m*K)", 50, "50 W/mK|50 W/m·K|50 W/m/K|50 W/(m K)"),
]
READ = [(unit, value, text) for unit, value, texts in READ for text in texts.split("|")]

REFUSED = [
    ("kN", "ambiguous-number", "7,000 N|12,500 kN|-1,500 N|29,000 x 10^3 N|29,000e3 N|20/25 kN|1/2 kN"),
    ("kN", "not-a-number", "7 00 N|1 5000 N|1  500 N|1\t500 N|1,23,456 N|1.2.3 N|1,5.3 N|7,,5 N|7..5 N"),
    ("kN", "not-a-number", "kN 7|~7 kN|(7) kN|<7 kN|±7 kN|--7 kN|\xad7 kN|.nan|.inf|nan N|1e400 N|1e299 MN|٧ kN"),
    (
        "kN",
        "not-a-number",
        "2*3.5 kN|2 x 3.5 kN|5-7 kN|5+2 kN|7 ±0.5 kN|9**9**9 N|2,1·105 N|0x10 N|1:30 N|1.5+3 N|5÷7 kN",
    ),
    ("kN", "unknown-unit", "7 kNN|7 kN (max)|7 kN;|7 kN 2|7 kN1|1_000 N|7 kN/|7 (kN|7 kN()|7 kN + 1 kN"),
    ("kN", "dimension", "700 kg|7 t|7 T|1500 lb|1500 lbs|7 kNm|7 MPa|7 k|7 %"),
    ("kN", "ambiguous-unit", "2 ton|2 tons|2 tony|2 Ton|2 tonf|7 mn|7 Mn"),
    ("kN", "no-unit", "7000|7 000|7e3"),
    ("MPa", "ambiguous-unit", "140 mPa|140 [mPa]"),
    ("MPa", "dimension", "1400 kg/cm2|140 N/mm|140 lb/in2|140 N"),
    ("mm", "ambiguous-number", '11/2"|13/4 in|10/12 mm'),
    ("mm", "ambiguous-unit", "5 mil|5 mils"),
    ("mm", "not-a-number", '1/0"|1 5/4"|5\'13"|1 1/2.5 in|1 000/2 in'),
    ("mm", "no-unit", "Ø10|3/4"),
    ("N*m", "dimension", "6 kgm|44 ft-lb|60 N/m|60 mN"),
    ("", "not-a-number", "5-|1:10|true|2 1"),
    ("", "dimension", "0.75 mm|5 deg"),
    ("%", "no-unit", "75|0.75"),
    ("deg", "no-unit", "30"),
    ("deg", "not-a-number", "14°60'|14.5°30'"),
    ("deg", "unknown-unit", "14°30|14°1"),
    ("deg", "ambiguous-unit", "30 grad"),
    ("rpm", "dimension", "25 Hz|25 1/s"),
    ("Hz", "dimension", "1450 rpm|10 rad/s"),
    ("K", "ambiguous-unit", "20 °C|68 degF"),
    ("degC", "dimension", "20 delta_degC|20°"),
    ("degC", "no-unit", "0|20"),
]
REFUSED = [(unit, code, text) for unit, code, texts in REFUSED for text in texts.split("|")]


def read(text, unit, decimal=None, notes=None):
    return read_quantity(text, read_unit(unit), decimal, [] if notes is None else notes)


def refusal(text, unit, decimal=None):
    with pytest.raises(Refusal) as caught:
        read(text, unit, decimal)
    (problem,) = caught.value.problems
    return problem


@pytest.mark.parametrize(("unit", "value", "text"), READ)
def test_a_spelling_is_read_without_remark(unit, value, text):
    notes = []
    assert read(text, unit, notes=notes) == pytest.approx(value, rel=1e-12)
    assert notes == []


@pytest.mark.parametrize(("unit", "code", "text"), REFUSED)
def test_the_rest_is_refused_with_a_mend(unit, code, text):
    problem = refusal(text, unit)
    assert (problem.code, bool(problem.hint)) == (code, True)


@pytest.mark.parametrize(
    ("text", "unstated", "comma", "point"),
    [
        ("7,000", None, 7, 7000),
        ("7.000", 7, None, 7),
        ("10,106", None, 10.106, 10106),
        ("29,000 x 10^3", None, 29e3, 29e6),
        ("0,125", 0.125, 0.125, 0.125),
        ("0.125", 0.125, 0.125, 0.125),
        ("7,5", 7.5, 7.5, 7.5),
        ("7000,125", 7000.125, 7000.125, 7000.125),
        ("1.500,25", 1500.25, 1500.25, 1500.25),
        ("1,500E+03", 1500, 1500, 1500),
    ],
)
def test_decimal_settles_only_what_has_two_readings(text, unstated, comma, point):
    for decimal, expected in ((None, unstated), ("comma", comma), ("point", point)):
        if expected is None:
            assert refusal(text, "", decimal).code == "ambiguous-number"
        else:
            assert read(text, "", decimal) == expected


@pytest.mark.parametrize(
    ("text", "unit", "value", "read_as"),
    [
        ("7 KN", "kN", 7000, "kN"),
        ("7 kn", "kN", 7000, "kN"),
        ("700 KG", "kN", 700 * KGF, "kgf"),
        ("140 Mpa", "MPa", 140, "MPa"),
        ("140 mpa", "MPa", 140, "MPa"),
        ("140 n/MM2", "MPa", 140, "N/mm^2"),
        ("20 KSI", "MPa", 20_000 * PSI, "ksi"),
        ("10 MM", "mm", 10, "mm"),
        ("60 nm", "N*m", 60_000, "N*m"),
        ("6 KNM", "N*m", 6e6, "kN*m"),
        ("1450 RPM", "rpm", 1450 * RPM, "rpm"),
        ("1450 OBR/MIN", "1/min", 1450 / 60, "1/min"),
        ("20 °c", "degC", 293.15, "degC"),
    ],
)
def test_another_letter_case_is_read_with_a_note(text, unit, value, read_as):
    notes = []
    assert read(text, unit, notes=notes) == pytest.approx(value)
    assert [(note.severity, note.facts["unit"]) for note in notes] == [("note", read_as)]


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("700 kg", "kN", ["a force", "a mass", "Did you mean 700 kgf?"]),
        ("1400 kg/cm2", "MPa", ["Did you mean 1400 kgf/cm^2?"]),
        ("44 ft-lb", "N*m", ["Did you mean 44 ft*lbf?"]),
        ("7,000 N", "kN", ["7000 or 7", "decimal: comma"]),
        ('11/2"', "mm", ["5.5", "1 1/2"]),
        ("7 Mn", "kN", ["mN", "MN"]),
        ("7 kNN", "kN", ["Did you mean kN?"]),
        ("7" * 201, "kN", ["200 characters"]),
    ],
)
def test_a_refusal_names_both_readings_or_the_mend(text, unit, words):
    said = str(refusal(text, unit))
    assert [word for word in words if word not in said] == []


@pytest.mark.parametrize(("text", "base", "unit"), [("20 kN", 2e4, "kN"), ("20 KN", 2e4, "kN"), ("1,5", 1.5, "")])
def test_a_quantity_of_any_dimension(text, base, unit):
    number, found = read_any_quantity(text, None, [])
    assert (number, found.text) == (base, unit)


@pytest.mark.parametrize("text", ["W/m*K", "mPa", "ton", "KN", "mm^0", "mm^10", "m*m*m*m*m*m*m", "()2"])
def test_a_declared_unit_must_be_beyond_doubt(text):
    with pytest.raises(Refusal):
        read_unit(text)
