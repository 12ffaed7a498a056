"""Exports of analysis programs, read by a mapping. Every figure is a cell of the file, or one step of arithmetic."""

import io
import zipfile

import pytest
from openpyxl.worksheet.table import Table

from designcheck.spreadsheets import chunks, csv_files
from exporting import RULES, check, errors, refusal, rows, workbook

REACTIONS = """\
TABLE:  Joint Reactions,,,,,
Joint,Case,Step,FX,FZ,MY
Text,Text,Text,KN,KN,KN-m
7,Dead,,5,-20,1.5
7,Wind,,-30,12,-4
7,Modal 1,,900,0,0
8,Dead,,400,0,0
"""
PLAIN = "Case,FX [kN]\nDead,5\nWind,-30\n"
JOINT_7 = "name: [Joint, Case]; only: {Joint: 7}; except: {Case: Modal*}"


@pytest.fixture(params=["careful", "polars", "polars in small stretches"], autouse=True)
def reader(request, monkeypatch):
    monkeypatch.setattr(csv_files, "WORTH_POLARS", 10**9 if request.param == "careful" else 0)
    if request.param.endswith("stretches"):
        monkeypatch.setattr(chunks, "STRETCH", 140)


def test_rows_are_chosen_named_and_mapped(project):
    mapping = f"{JOINT_7}; columns: {{F: = -FZ, M: MY}}; ignore: FX"
    assert rows(project, mapping, REACTIONS) == [("7 / Dead", 20, 1.5), ("7 / Wind", -12, -4)]


@pytest.mark.parametrize(
    ("content", "heading"),
    [
        ("Case,FX [kN]\nA,5\n", "FX"),
        ("Case,FX [kN]\nA,5\n", "FX [kN]"),
        ("Case;FX (kN)\nA;5,0\n", "FX"),
        ("Case,FX kN\nA,5\n", "FX"),
        ('Case,"FX\nkN"\nA,5\n', "FX"),
        ("Case,FX\n,[N]\nA,5000\n", "FX"),
        ("Case,FX\n,kN\nA,5\n", "FX (kN)"),
        (",kN\nCase,FX\nA,5\n", "FX"),
        (",Forces [kN],\nCase,FY,FX\nA,0,5\n", "FX"),
        ("Case,Forces [kN],\n,FY,FX\nA,0,5\n", "FX"),
        ("Case,Force (X) [daN]\nA,500\n", "Force (X)"),
        ("Case,FX\nA,5 kN\n", "FX"),
        (",Start [kN],End [kN]\nCase,N,N\nA,0,5\n", "End N"),
        ("Case,N [kN],N [kN]\nA,0,5\n", "column 3"),
    ],
)
def test_a_unit_stands_in_the_heading_under_it_or_above_it(project, content, heading):
    assert rows(project, f"name: Case; columns:;   F: {heading}", content) == [("A", 5, 0)]


@pytest.mark.parametrize(
    ("unit", "stated", "force"),
    [
        ("", "N", 0.002),
        ("Tonf", "tf", 19.6133),
        ("kg", "kgf", 0.019613),
        ("KNS", "kN", 2),
        ("KN", "kN", 2),
        ("T", "tf", 19.6133),
    ],
)
def test_the_case_gives_a_unit_that_is_missing_unknown_or_ambiguous(project, unit, stated, force):
    content = f"Case,FX\nText,{unit}\nA,2\n"
    assert rows(project, f"columns: {{F: FX}}; units: {{FX: {stated}}}", content) == [("1", force, 0)]


@pytest.mark.parametrize(("unit", "stated"), [("kN", "N"), ("KN", "N"), ("Tonf", "kN"), ("mm", "kN"), ("kg", "N")])
def test_the_case_cannot_overrule_the_files_unit(project, unit, stated):
    problem = refusal(project, f"columns: {{F: FX}}; units: {{FX: {stated}}}", f"Case,FX [{unit}]\nA,2\n")
    assert problem.code == "ambiguous-unit"


@pytest.mark.parametrize(
    ("formula", "force"),
    [
        ("= hypot(V2, `Shear (3)`)", 5),
        ("= share * V2 + 1 kN", 2.5),
        ("= √(V2² + `Shear (3) [N]`²)", 5),
        ("= max(`RF.1`, 0 N)", 0),
        ("= -F", -9),
        ("= N / 2 + 2 N", 4.002),
    ],
)
def test_a_formula_reads_headings_and_parameters(project, formula, force):
    content = "V2 [kN],Shear (3) [N],RF.1 [kN],F [kN],N [kN]\n3,4000,-7,9,8\n"
    mapping = f"columns:;   F: {formula}; ignore: [V2, Shear (3), RF.1, F, N]"
    assert rows(project, mapping, content, more="parameters: {share: 0.5}") == [("1", force, 0)]


def test_a_formula_may_read_another_part_that_is_checked_later_in_the_file(project):
    project.write("rules/loads.yaml", RULES)
    project.write("out.csv", PLAIN)
    case = """
        parts:
          first: {rules: loads, load_cases: {file: out.csv, columns: {F: = FX - second.F}}}
          second: {rules: loads, inputs: {F: 10 kN}}
    """
    assert project.part(case).utilisation == pytest.approx(0.4)  # |-30 - 10| / 100


def test_a_column_of_words_sets_a_choice(project):
    result = check(project, "columns: {F: FX, kind: Type}", "Type,FX [kN]\nheavy,150\nlight,50\n")
    assert result.cases[0].parts[0].utilisation == pytest.approx(0.75)  # 150 / 200


def test_a_heading_that_names_an_input_sets_nothing_by_itself(project):
    assert rows(project, "columns: {F: FX}; ignore: M", "FX [kN],M [kNm]\n5,9\n") == [("1", 5, 0)]


def test_without_columns_the_headings_are_the_inputs(project):
    assert rows(project, "only: {Joint: 7}", "name,Joint,F [kN]\na,7,5\nb,8,500\n") == [("a", 5, 0)]


def test_a_blank_repeats_the_cell_above_across_stretches(project):
    content = "Joint,Case,V [kN]\nA,0,1\n" + "".join(f",{case},1\n" for case in range(1, 60)) + "B,0,900\n,1,900\n"
    found = rows(project, "name: [Joint, Case]; columns: {F: V}; fill_down: Joint; only: {Joint: A}", content)
    assert found == [(f"A / {case}", 1, 0) for case in range(60)]


def test_a_repeated_header_that_is_dropped_is_not_filled_down(project):
    content = "Joint,V [kN]\nA,1\nJoint,V [kN]\n,2\n"
    mapping = "name: Joint; columns: {F: V}; fill_down: Joint; except: {Joint: Joint}"
    assert rows(project, mapping, content) == [("A", 1, 0), ("A", 2, 0)]


@pytest.mark.parametrize(
    ("value", "kept"),
    [("1", ["1"]), ("1*", ["1", "10", "1.5 (K)"]), ("1.5 (K)", ["1.5 (K)"]), ("'*(K)'", ["1.5 (K)"]), ("g", ["g"])],
)
def test_a_filter_matches_the_whole_cell_letter_for_letter(project, value, kept):
    content = "Case,V [kN]\n1,1\n10,1\n1.5 (K),1\ng,1\nG,1\n"
    assert [row[0] for row in rows(project, f"name: Case; columns: {{F: V}}; only: {{Case: {value}}}", content)] == kept


@pytest.mark.parametrize(
    ("mapping", "content", "code", "where", "words"),
    [
        ("columns: {F: FXX}", PLAIN, "no-column", "case.yaml:4", "'Case' and 'FX [kN]'"),
        ("columns: {F: 'FX [N]'}", PLAIN, "no-column", "case.yaml:4", "FX [kN]"),
        ("columns: {F: -FX}", PLAIN, "no-column", "case.yaml:4", "= -FX"),
        ("columns: {F: = RF.x}", "Case,RF.x [kN]\nA,1\n", "no-column", "case.yaml:4", "`RF.x`"),
        ("columns: {FX: F}", PLAIN, "unknown-input", "case.yaml:4", "F: FX"),
        ("columns: {F: FX}; name: Joint", PLAIN, "no-column", "case.yaml:5", "Joint"),
        ("columns: {F: FX}; ignore: MZ", PLAIN, "no-column", "case.yaml:5", "MZ"),
        ("columns: {F: FX}; ignor: MZ", PLAIN, "unknown-key", "case.yaml:5", "ignore"),
        ("columns: {F: [FX]}", PLAIN, "structure", "case.yaml:4", "single value"),
        ("columns: {M: FX}", PLAIN, "dimension", "out.csv:1", "another heading"),
        ("columns: {M: = -FX}", PLAIN, "dimension", "case.yaml:4", "force"),
        ("columns: {F: = `FX}", PLAIN, "formula", "case.yaml:4", "backtick"),
        ("columns: {F: FX}", "Case,FX\nA,1\n", "no-unit", "case.yaml:4", "units: {FX: kN}"),
        ("columns: {F: = -FX}", "Case,FX\nA,1\n", "dimension", "case.yaml:4", "units: {FX: kN}"),
        ("columns: {F: FX}", "Case,FX\nText,Tonf\nA,1\n", "ambiguous-unit", "out.csv:2", "units: {FX: tf}"),
        ("columns: {F: FX}", "Case,FX [N]\n,kN\nA,1\n", "ambiguous-unit", "out.csv:1", "two units"),
        ("columns: {F: N}", "N [kN],N [kN]\n1,2\n", "ambiguous-column", "case.yaml:4", "column 1 or column 2"),
        ("columns: {F: FX}", "FX [kN],MZ [kNm]\n1,0\n1,2\n", "unmapped-column", "case.yaml:4", "2 on line 3"),
        ("columns: {F: FX}", "FX [kN],X [Tonf-m]\n1,2\n", "unmapped-column", "case.yaml:4", "ignore: [X]"),
        ("columns: {F: FX}", "FX [kN],MZ\n1,2\n", "unmapped-column", "case.yaml:4", "MZ"),
        ("columns: {F: FX}", "FX [kN],MZ [kNm]\n1,*****\n", "unmapped-column", "case.yaml:4", "MZ"),
        ("columns: {F: FX}; units: {FX: kN}", "FX,Time\n1,2\n", "unmapped-column", "case.yaml:4", "Time"),
        ("columns: {F: FX}; only: {Case: [Dead, Wnd]}", PLAIN, "no-match", "case.yaml:5", "Did you mean Wind"),
        ("columns: {F: FX}; only: {Case: Snow}", PLAIN, "no-match", "case.yaml:5", "Dead and Wind"),
        ("columns: {F: FX}; except: {Case: '*'}", PLAIN, "no-rows", "case.yaml:5", "none of the 2 rows"),
        ("columns: {F: V}; only: {J: A}", "J,V [kN]\nA,1\n,200\nB,1\n", "blank-label", "out.csv:3", "fill_down: [J]"),
        (
            "columns: {F: V}; only: {J: A}",
            "J,V [N]\nA,1\nJ,V [kN]\nA,200\n",
            "second-table",
            "out.csv:3",
            "Another table",
        ),
        ("columns: {F: V}; only: {J: A}", "J,V [N]\nA,1\nV [N],J\n200,A\n", "second-table", "out.csv:3", "line 1"),
        ("columns: {F: V}; only: {J: A}", "J,V [N]\nA,1\nJ,V [N]\nA,200\n", "cells", "out.csv:3", "except: {J: J}"),
        (
            "columns: {F: V}; except: {J: [J, x]}",
            "J,V\nx,N\nA,1\nJ,V\nx,kN\nA,200\n",
            "second-table",
            "out.csv:5",
            "units",
        ),
        ("columns: {F: V}; only: {J: A}", "J,V [N]\nA,1\nK,W [kN]\nA,200\n", "second-table", "out.csv:3", "line 1"),
        ("columns: {F: V}; name: J", "Node,V [kN]\nA,200\nJ,V [kN]\nA,1\n", "no-column", "case.yaml:5", "'Node'"),
        ("columns: {F: V}", "V [kN],B [kN]\n1,(12.5)\n", "unmapped-column", "case.yaml:4", "(12.5)"),
        ("columns: {F: V}", "V [kN],B [kN]\n1,#REF!\n", "unmapped-column", "case.yaml:4", "#REF!"),
        ("columns: {F: V}; fill_down: B", "V [kN],B [kN]\n1,500\n", "unmapped-column", "case.yaml:4", "500"),
        ("columns: {F: V}; units: {V: kN}", "t [s],V,B\n1,1,500\n", "unmapped-column", "case.yaml:4", "'B'"),
        ("columns: {F: V}; units: {V: kN}", "Span [m],,\nJ,V,B\nA,1,500\n", "unmapped-column", "case.yaml:4", "'B'"),
        ("columns: {F: = gama * FX}", PLAIN, "no-column", "case.yaml:4", "If it is a parameter"),
        ("columns: {F: V}; only: {J: A}", "V [kN],J\n1,A\n200,5,A\n", "cells", "out.csv:3", "more cells"),
        ("columns: {F: = -FX}", "Case,FX [kN]\nA,1\nB,\n", "empty", "out.csv:3", "except"),
        ("columns: {F: = FX / k}", "k,FX [kN]\n1,1\n0,1\n", "undefined", "out.csv:3", "division by zero"),
        ("columns: {F: FX}", "Up,200\nCase,FX [kN]\nA,1\n", "above-header", "out.csv:1", "line 2"),
        ("columns: {F: FX}", "Case,FX [kN]\n", "no-rows", "out.csv:1", "no load cases"),
        ("columns: {F: FX}", "", "no-rows", "out.csv:1", "empty"),
        ("columns: {F: FX}; sheet: all", PLAIN, "no-sheet", "case.yaml:3", "no sheets"),
        ("name: Case", PLAIN, "no-columns", "case.yaml:3", "new loads --from out.csv"),
        ("", PLAIN, "unknown-input", "out.csv:1", "new loads --from out.csv"),
    ],
)
def test_a_mapping_that_does_not_fit_is_refused(project, mapping, content, code, where, words):
    problem = refusal(project, mapping, content)
    assert (problem.code, f"{problem.file}:{problem.line}") == (code, where)
    assert words in str(problem)


def test_a_name_cannot_be_both_a_parameter_and_a_heading(project):
    assert (
        refusal(project, "columns: {F: = FX + `FX`}", PLAIN, more="parameters: {FX: 1 kN}").code == "ambiguous-column"
    )


def test_only_kept_rows_need_their_loads_mapped(project):
    content = "J,FX [kN],MZ [kNm],U [mm]\nA,1,0,3\nB,1,5,3\n"
    assert rows(project, "columns: {F: FX}; only: {J: A}", content) == [("1", 1, 0)]


def test_an_export_is_never_replaced_by_a_result(project):
    check(project, "columns: {F: FX}", PLAIN)
    assert project.run("check", "case.yaml", "-o", "out.csv").code == 2
    assert (project.folder / "out.csv").read_text(encoding="utf-8") == PLAIN


COMBINATIONS = {
    "Notes": [["Made by", "someone"]],
    "CO1": [["Node", "PY [kN]"], [1, 10], [2, 20]],
    "CO2": [["PY [N]", "Node"], [30000, 1]],
}


def test_each_sheet_has_its_own_order_and_units(project):
    found = rows(project, "sheet: all; name: Node; columns: {F: = -PY}", workbook(COMBINATIONS), "out.xlsx")
    assert found == [("CO1 / 1", -10, 0), ("CO1 / 2", -20, 0), ("CO2 / 1", -30, 0)]


def test_a_sheet_that_is_left_out_is_named(project):
    result = check(project, "sheet: all; name: Node; columns: {F: PY}", workbook(COMBINATIONS), "out.xlsx")
    assert ["'Notes'" in each.message for each in result.cases[0].problems] == [True]


@pytest.mark.parametrize(("sheet", "name"), [("CO2", "1"), ("[CO2]", "CO2 / 1")])
def test_the_sheet_leads_the_name_where_sheets_are_listed(project, sheet, name):
    mapping = f"sheet: {sheet}; name: Node; columns: {{F: PY}}; only: {{Node: 1}}"
    assert rows(project, mapping, workbook(COMBINATIONS), "out.xlsx") == [(name, 30, 0)]


def test_a_sheet_with_a_renamed_column_is_not_left_out(project):
    content = workbook({**COMBINATIONS, "CO3": [["Node", "Py [kN]"], [1, 900]]})
    assert "'CO3'" in refusal(project, "sheet: all; name: Node; columns: {F: PY}", content, "out.xlsx").message


def test_several_sheets_that_fit_need_a_choice(project):
    assert refusal(project, "columns: {F: PY}", workbook(COMBINATIONS), "out.xlsx").code == "no-sheet"


def test_a_unit_in_a_merged_cell_holds_for_the_columns_under_it(project):
    def merge(book):
        for cells in ("A1:A2", "B1:C1", "D1:E1"):
            book["R"].merge_cells(cells)

    lines = [["Node", "Forces [kN]", None, "Moments [Nm]"], [None, "PX", "PY", "MX", "MY"], [4, 0, 7, 0, 2000]]
    content = workbook({"R": lines}, merge)
    assert rows(project, "name: Node; columns: {F: PY, M: MY}", content, "out.xlsx") == [("4", 7, 2)]


def test_the_totals_row_of_an_excel_table_is_no_load_case(project):
    def add_table(book):
        book["L"].add_table(Table(displayName="Loads", ref="A1:B4", totalsRowCount=1))

    content = workbook({"L": [["name", "F [kN]"], ["a", 60], ["b", 70], ["Total", 130]]}, add_table)
    assert rows(project, "", content, "out.xlsx") == [("a", 60, 0), ("b", 70, 0)]


def ods(*lines):
    def cell(value):
        typed = 'o:value-type="string"' if isinstance(value, str) else f'o:value-type="float" o:value="{value}"'
        return f"<table:table-cell {typed}><text:p>{value}</text:p></table:table-cell>".replace(" o:", " office:")

    body = "".join(f"<table:table-row{more}>{''.join(map(cell, cells))}</table:table-row>" for more, cells in lines)
    with zipfile.ZipFile(content := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f'<office:body><table:table table:name="R">{body}</table:table></office:body>')
    return content.getvalue()


def test_an_ods_file_is_read(project):
    content = ods(("", ["Node", "PY [kN]"]), ("", [3, 12.5]))
    assert rows(project, "name: Node; columns: {F: PY}", content, "out.ods") == [("3", 12.5, 0)]


def test_an_ods_file_cannot_repeat_a_row_past_the_limit(project):
    content = ods(("", ["Node", "PY [kN]"]), (' table:number-rows-repeated="900000000"', [3, 12.5]))
    assert refusal(project, "name: Node; columns: {F: PY}", content, "out.ods").code == "limit"


def test_an_xls_file_is_read(project, request):
    # Its one sheet has Node and PY [kN] over the row 3 and 12.5.
    content = request.path.with_name("reactions.xls").read_bytes()
    assert rows(project, "name: Node; columns: {F: PY}", content, "out.xls") == [("3", 12.5, 0)]


@pytest.mark.parametrize("file", ["out.xls", "out.ods"])
def test_a_damaged_workbook_is_refused(project, file):
    assert [each.code for each in errors(check(project, "columns: {F: PY}", b"PY\n1\n", file))] == ["workbook"]


@pytest.mark.parametrize(
    ("excepted", "kept"),
    [
        ("1.0*G+1.0*Q", ["1.0*G+1.0*E+0.3*Q", "Modal 1 Max"]),
        ("1.0*G*", ["Modal 1 Max"]),
        ("Modal*Max", ["1.0*G+1.0*Q", "1.0*G+1.0*E+0.3*Q"]),
    ],
)
def test_a_star_that_means_times_drops_no_other_combination(project, excepted, kept):
    export = "Case,FX [kN]\n1.0*G+1.0*Q,1\n1.0*G+1.0*E+0.3*Q,9\nModal 1 Max,2\n"
    mapping = f"name: Case; columns: {{F: FX}}; except: {{Case: {excepted}}}"
    assert [name for name, *_ in rows(project, mapping, export)] == kept


@pytest.mark.parametrize("label", ["W", "Min"])
def test_a_first_row_of_ones_is_no_row_of_units(project, label):
    export = f"Joint,Case,FX [kN]\n1,{label},1\n1,D,0.5\n"
    assert rows(project, "name: Case; columns: {F: FX}; only: {Joint: 1}", export) == [(label, 1, 0), ("D", 0.5, 0)]
