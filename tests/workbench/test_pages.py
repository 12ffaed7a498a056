"""The workbench in a real Chromium."""

import json
import os
import shutil
from pathlib import Path

import pypdf
import pytest
import yaml
from playwright.sync_api import expect, sync_playwright

import designcheck
from designcheck.formulas.names import ascii_name
from designcheck.reporting.language import language_of
from designcheck.workbench.overview import gallery
from designcheck.workbench.project import Project
from served import HOOK, served

CASES = Path(__file__).parents[2] / "cases"
CHROMIUM = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
pytestmark = [
    pytest.mark.skipif(not CHROMIUM and not os.environ.get("DESIGNCHECK_NEEDS_BROWSER"), reason="no Chromium on PATH"),
    pytest.mark.xdist_group("browser"),
]
PASTE = """(cell, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""
expect.set_options(timeout=15_000)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with served(tmp_path_factory.mktemp("project")) as server:
        yield server


@pytest.fixture(scope="module")
def tab(browser):
    return browser.new_context(viewport={"width": 1366, "height": 768}).new_page()


@pytest.fixture
def page(tab, server):
    """A page on an empty project. A script's fault, a breach of the policy or a request elsewhere fails the test."""
    faults = []
    listeners = {
        "pageerror": lambda error: faults.append(error),
        "console": lambda message: "Content Security Policy" in message.text and faults.append(message.text),
        "request": lambda request: request.url.startswith((server.origin, "data:", "blob:")) or faults.append(request),
    }
    for event, listener in listeners.items():
        tab.on(event, listener)
    yield tab
    tab.unroute_all(behavior="ignoreErrors")
    tab.goto(server.url("static/icon.svg"))
    tab.evaluate("localStorage.clear(); sessionStorage.clear()")
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    for path in server.folder.iterdir():
        shutil.rmtree(path) if path.is_dir() else path.unlink()
    assert faults == []


def opened(page, server, content=HOOK, query=""):
    path = server.write("hook.yaml", content)
    page.goto(server.url(f"case?file=hook.yaml{query}"))
    settle(page)
    return path


def settle(page):
    page.wait_for_selector("main[data-state=checked]")


def field(page, *route):
    return page.locator(f"input[data-key='{json.dumps(route, ensure_ascii=False)}']")


def verdict(page):
    return page.locator("main[data-state=checked] #verdict .verdict strong")


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#saved")).to_have_text("saved")


def pdf_text(download):
    return "".join(sheet.extract_text() for sheet in pypdf.PdfReader(download.value.path()).pages)


def test_from_an_empty_folder_to_a_pdf_and_a_case_that_check_passes(page, server):
    page.goto(server.address)
    page.get_by_role("searchbox").fill("axial bolt")
    page.get_by_role("link", name="bolt-axial").click()
    expect(verdict(page)).to_have_text("Not checked yet")
    field(page, "inputs", "Q").fill("5,5 kN")
    field(page, "inputs", "thread").press_sequentially("m12")
    page.get_by_role("listbox").get_by_role("option").first.click()
    page.get_by_text("Looked up or worked out").click()
    field(page, "inputs", "k_r").fill("100 MPa")
    expect(verdict(page)).to_have_text("The design holds")
    # 5500 N / (π/4 · 9.853² mm²) = 72.13 MPa
    expect(page.frame_locator(".report.current iframe").locator("body")).to_contain_text("72.13")
    page.get_by_role("button", name="Save").click()
    page.get_by_label("Name of its file").fill("hook")
    page.keyboard.press("Enter")
    expect(page.locator("#saved")).to_have_text("saved")
    page.get_by_text("Download").click()
    with page.expect_download() as download:
        page.get_by_role("button", name="PDF").click()
    assert download.value.suggested_filename == "hook.pdf"
    assert "The design holds" in pdf_text(download)
    assert "  # Axial load.\n  # For example:" in (server.folder / "hook.yaml").read_text(encoding="utf-8")
    assert designcheck.check(server.folder, strict=True).status == "pass"
    page.reload()
    expect(field(page, "inputs", "Q")).to_have_value("5,5 kN")


def tab_to(page, target, key="Tab"):
    for _ in range(60):
        if target.evaluate("each => each === document.activeElement"):
            return
        page.keyboard.press(key)
    pytest.fail(f"{key} does not reach {target}")


def test_the_same_by_keyboard_alone_in_polish(page, server):
    page.goto(server.url("?lang=pl"))
    expect(page.get_by_role("searchbox")).to_be_focused()
    page.keyboard.type("sila tylko osiowa")
    page.keyboard.press("Enter")
    page.keyboard.press("Enter")
    settle(page)
    for name, typed in {"Q": "7 kN", "material": "E29", "thread": "M16"}.items():
        tab_to(page, field(page, "inputs", name))
        page.keyboard.type(typed)
        if name == "material":
            expect(page.get_by_role("listbox")).to_contain_text("E295")
            page.keyboard.press("ArrowDown")
            page.keyboard.press("Enter")
    expect(verdict(page)).to_have_text("Konstrukcja spełnia warunki")
    page.keyboard.press("Control+s")
    expect(page.get_by_role("dialog")).to_be_visible()
    page.keyboard.press("Enter")
    expect(page.locator("#saved")).to_have_text("zapisano")
    tab_to(page, page.locator("#downloads summary"), "Shift+Tab")
    with page.expect_download() as download:
        for key in ("Enter", "Tab", "Enter"):
            page.keyboard.press(key)
    assert "Konstrukcja spełnia warunki" in pdf_text(download)
    assert "  material: E295\n" in (server.folder / "bolt-axial.yaml").read_text(encoding="utf-8")


def test_saving_changes_one_line_of_a_windows_file(page, server):
    text = HOOK.replace("Hook", "Hak wciągarki łańcuchowej").replace("\n", "\r\n")
    path = opened(page, server, text.encode("cp1250"))
    field(page, "inputs", "Q").fill("")
    page.keyboard.type("6,5 kN")
    save(page)
    assert path.read_bytes() == text.replace("7 kN", "6,5 kN").encode("cp1250")


def test_a_letter_beyond_the_files_code_page_is_saved_only_with_consent(page, server):
    text = HOOK.replace("Hook", "Hak wciągarki łańcuchowej")
    path = opened(page, server, text.encode("cp1250"))
    page.get_by_text("Title block").click()
    field(page, "title").fill("Naprężenie σ")
    page.keyboard.press("Control+s")
    page.get_by_role("button", name="Save as UTF-8").click()
    expect(page.locator("#saved")).to_have_text("saved")
    assert path.read_bytes() == HOOK.replace("Hook", "Naprężenie σ").encode()


def test_each_case_of_a_file_has_its_own_verdict(page, server):
    opened(page, server, HOOK + "---\n" + HOOK.replace("7 kN", "9 kN"))
    expect(verdict(page)).to_have_text("The design holds")
    expect(page.locator("#verdict")).to_contain_text("Another case in this file does not hold: 2. Hook")
    page.locator("#case-number").select_option("2")
    expect(verdict(page)).to_have_text("The design does not hold")
    expect(field(page, "inputs", "Q")).to_have_value("9 kN")
    expect(page.locator("#verdict")).not_to_contain_text("Another case")


@pytest.mark.parametrize("leaves_the_cell", [False, True])
def test_a_number_typed_in_a_cleared_column_is_in_the_unit_of_its_heading(page, server, leaves_the_cell):
    path = opened(page, server, HOOK + "load_cases:\n  a: {Q: 2000 N}\n")
    cell, heading = page.get_by_label("Q, row 1"), page.locator("th[data-key=Q]")
    cell.fill("")
    settle(page)
    expect(heading).to_contain_text("[N]")
    if leaves_the_cell:
        cell.blur()
    cell.press_sequentially("50")
    save(page)
    expect(heading).to_contain_text("[N]")
    assert "Q: 50 N" in path.read_text(encoding="utf-8")


def test_there_is_no_verdict_while_the_server_cannot_be_reached(page, server):
    opened(page, server)
    # The route stays in place: removing it can leave a request that it had caught unanswered for ever.
    is_down = True
    page.route("**/*", lambda route: route.abort() if is_down else route.continue_())
    expect(page.get_by_role("alert")).to_contain_text("Run designcheck serve again")
    expect(page.locator("#waiting")).to_have_text("No verdict")
    is_down = False
    expect(verdict(page)).to_have_text("The design holds")


def test_the_verdict_comes_back_after_a_single_lost_request(page, server):
    opened(page, server)
    # Long enough for the page to have heard of the file's being written, which also brings a new verdict.
    page.wait_for_timeout(1500)
    lost = []
    page.route("**/check", lambda route: route.continue_() if lost else lost.append(route.abort()))
    field(page, "inputs", "Q").fill("50 kN")
    expect(verdict(page)).to_have_text("The design does not hold")
    assert lost


def test_a_remedy_is_applied_and_undone(page, server):
    opened(page, server, HOOK.replace("7 kN", "9 kN"))
    expect(verdict(page)).to_have_text("The design does not hold")
    # 9 kN needs 90 mm² of core: M12 has 76, and M16, the next of the first choice, has 144.
    page.get_by_role("button", name="M16").click()
    expect(verdict(page)).to_have_text("The design holds")
    expect(field(page, "inputs", "thread")).to_have_value("M16")
    page.keyboard.press("Control+z")
    expect(verdict(page)).to_have_text("The design does not hold")
    expect(page.locator("#saved")).to_have_text("saved")


def test_a_size_is_found_and_kept(page, server):
    path = opened(page, server, HOOK.replace("M12", "M30"))
    page.get_by_role("button", name="Find this for me: Thread", exact=True).click()
    # 7 kN needs 70 mm² of core: M10 has 52 and M12 has 76.
    expect(page.locator("output")).to_have_text("M12")
    settle(page)
    page.get_by_role("button", name="Keep this value").click()
    expect(field(page, "inputs", "thread")).to_have_value("M12")
    save(page)
    assert sorted(path.read_text(encoding="utf-8").splitlines()) == sorted(HOOK.splitlines())


def test_load_cases_are_pasted_from_a_spreadsheet(page, server):
    path = opened(page, server)
    page.get_by_text("Load cases", exact=True).click()
    page.get_by_label("Name, row 1").evaluate(PASTE, "rest\t2\r\nhoist\t8,5\r\n")
    expect(page.locator("#verdict .verdict")).to_contain_text("in load case hoist")
    page.get_by_label("Q, row 3").press_sequentially("3")
    page.get_by_label("Remove row 1").click()
    save(page)
    assert path.read_text(encoding="utf-8") == HOOK + 'load_cases:\n  hoist: {Q: "8,5 kN"}\n  3: {Q: 3 kN}\n'


def test_a_paste_that_starts_blank_and_a_double_click_touch_one_row_each(page, server):
    load_cases = "load_cases:\n  a: {Q: 1 kN}\n  b: {Q: 2 kN}\n  c: {Q: 3 kN}\n"
    path = opened(page, server, HOOK + load_cases)
    page.get_by_label("Q, row 2").evaluate(PASTE, "\r\n9\r\n")
    settle(page)
    page.get_by_label("Remove row 1").dblclick()
    save(page)
    assert yaml.safe_load(path.read_text(encoding="utf-8"))["load_cases"] == {"b": {}, "c": {"Q": "9 kN"}}


def test_each_tab_gets_its_own_typing_back(page, server):
    opened(page, server)
    other = page.context.new_page()
    other.goto(page.url)
    for each, load in ((page, "50 kN"), (other, "5 kN")):
        field(each, "inputs", "Q").fill(load)
        settle(each)
    other.close()
    page.reload()
    expect(field(page, "inputs", "Q")).to_have_value("50 kN")


def test_no_pass_is_shown_while_a_check_runs_or_a_field_cannot_be_read(page, server):
    opened(page, server)
    expect(page.locator(".report iframe:not(.coming)")).to_be_visible()
    held = []
    page.route("**/check", lambda route: held.append(route))
    with page.expect_request("**/check"):
        field(page, "inputs", "Q").fill("7 k")
    assert page.locator(".pass .mark, .report iframe").filter(visible=True).count() == 0
    assert "holds" not in page.locator("main").inner_text()
    expect(page.locator("#waiting")).to_have_text("Checking…")
    page.unroute_all()
    field(page, "inputs", "Q").fill("7 kg")
    expect(verdict(page)).to_have_text("The design could not be checked")
    expect(field(page, "inputs", "Q")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(".field .said p")).to_contain_text("kg")


def test_a_slow_pass_does_not_overwrite_a_newer_failure(page, server):
    opened(page, server)
    held = []
    page.route("**/check", lambda route: held.append((route, route.fetch())), times=1)
    field(page, "inputs", "Q").fill("1 kN")
    while not held:
        page.wait_for_timeout(20)
    field(page, "inputs", "Q").fill("100 kN")
    expect(verdict(page)).to_have_text("The design does not hold")
    held[0][0].fulfill(response=held[0][1])
    page.wait_for_timeout(200)
    expect(verdict(page)).to_have_text("The design does not hold")


def test_a_cell_that_cannot_go_into_the_case_leaves_no_verdict(page, server):
    opened(page, server, HOOK + "load_cases: {up: {}, down: {}}\n")
    page.get_by_label("Name, row 2").fill("up")
    expect(page.get_by_role("alert")).to_contain_text("Two load cases would be called up")
    expect(page.locator("#waiting")).to_have_text("No verdict")
    page.keyboard.press("Tab")
    expect(page.get_by_label("Name, row 2")).to_have_value("down")


def test_the_text_and_the_form_keep_in_step(page, server):
    opened(page, server)
    field(page, "inputs", "Q").fill("5..6 kN")
    page.get_by_role("tab", name="Text").click()
    expect(page.locator("#text")).to_have_value(HOOK.replace("7 kN", "5..6 kN"))
    page.locator("#text").fill(
        HOOK.replace("M12", "&size M0").replace("Hook\n", "Hook\ndescription: x\n") + "  d: *size\n"
    )
    expect(page.locator("#lines .is-error")).to_have_text(["7"])
    page.get_by_role("tab", name="Form").click()
    expect(field(page, "inputs", "Q")).to_have_value("7 kN")
    expect(field(page, "inputs", "thread")).not_to_be_editable()


def test_a_reload_loses_no_typing(page, server):
    path = opened(page, server)
    field(page, "inputs", "Q").fill("6 kN")
    settle(page)
    page.route("**/edit", lambda route: None, times=1)
    field(page, "inputs", "thread").fill("M20")
    page.reload()
    expect(field(page, "inputs", "thread")).to_have_value("M20")
    expect(field(page, "inputs", "Q")).to_have_value("6 kN")
    assert path.read_text(encoding="utf-8") == HOOK


def test_a_change_to_the_case_or_its_table_on_disk_is_shown(page, server):
    opened(page, server)
    server.write("loads.csv", "name,Q [kN]\nlift,9\n")
    server.write("hook.yaml", HOOK + "load_cases: loads.csv\n")
    expect(verdict(page)).to_have_text("The design does not hold")
    server.write("loads.csv", "name,Q [kN]\nlift,5\n")
    expect(verdict(page)).to_have_text("The design holds")


@pytest.mark.parametrize(("answer", "load"), [("Take the file's version", "5 kN"), ("Keep my version", "6 kN")])
def test_a_change_on_disk_under_unsaved_edits_is_asked_about(page, server, answer, load):
    path = opened(page, server)
    field(page, "inputs", "Q").fill("6 kN")
    server.write("hook.yaml", HOOK.replace("7 kN", "5 kN"))
    expect(page.locator("#differences .theirs")).to_contain_text("5 kN")
    page.keyboard.press("Escape")
    page.keyboard.press("Control+s")
    expect(page.get_by_role("dialog")).to_be_visible()
    assert "5 kN" in path.read_text(encoding="utf-8")
    page.get_by_role("button", name=answer).click()
    save(page)
    assert path.read_text(encoding="utf-8") == HOOK.replace("7 kN", load)


def test_what_users_wrote_stays_text(page, server):
    markup = "</script><img class=planted src=x>"
    rules = {
        "format": 1,
        "id": "own",
        "version": "1.0.0",
        "title": markup,
        "sketch": "own.svg",
        "inputs": {"x": {"title": markup, "description": markup}, "kind": {"title": "Kind", "choices": {"a": markup}}},
        "checks": {"small": {"title": markup, "require": 'x <= (1 if kind == "a" else 2)'}},
    }
    server.write("rules/own.yaml", yaml.dump(rules))
    server.write("rules/own.svg", '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>')
    case = {"title": markup, "rules": "own", "inputs": {"x": markup, "kind": "a"}, "load_cases": {markup: {}}}
    opened(page, server, yaml.dump(case))
    field(page, "inputs", "kind").click()
    expect(page.get_by_role("listbox")).to_contain_text(markup)
    for path in (None, "", "new"):
        if path is not None:
            page.goto(server.url(path))
        expect(page.locator("main")).to_contain_text(markup)
        assert page.locator(".planted").count() == 0
    assert b"script" not in server.get("sketch?rules=own").body


def test_the_list_has_the_worst_first_and_follows_the_disk(page, server):
    for name, load in {"a": "1 kN", "b": "7 kN", "c": "heavy", "d": "9 kN"}.items():
        server.write(f"{name}.yaml", HOOK.replace("7 kN", load))
    page.goto(server.address)
    expect(page.locator(".listed code")).to_have_text(["d.yaml", "c.yaml", "b.yaml", "a.yaml"])
    server.write("a.yaml", HOOK.replace("7 kN", "90 kN"))
    expect(page.locator(".listed code")).to_have_text(["a.yaml", "d.yaml", "c.yaml", "b.yaml"])


def test_an_assembly_has_a_tab_for_each_part_and_fits_a_narrow_window(page, server):
    page.set_viewport_size({"width": 390, "height": 800})
    opened(page, server, (CASES / "passing/screw-press.yaml").read_bytes(), "&lang=pl")
    expect(page.get_by_role("tab")).to_contain_text(["Dane wspólne", "spindle", "tie-rod", "tie-rod-nut", "Tekst"])
    width = page.evaluate("document.documentElement.scrollWidth")
    page.set_viewport_size({"width": 1366, "height": 768})
    assert width == 390
    page.get_by_role("tab", name="Dane wspólne").click()
    field(page, "parameters", "W").fill("40 kN")
    expect(page.locator("[data-part=spindle] .mark.fail")).to_be_visible()


def example_of(rules):
    """The first part of an example case that has this rule set, and neither reads other parts nor has a waiver."""
    for path in sorted(CASES.glob("passing/*.yaml")) + sorted(CASES.glob("failing/*.yaml")):
        case = next(yaml.load_all(path.read_text(encoding="utf-8"), yaml.CBaseLoader))
        for name, part in case.get("parts", {"main": case}).items():
            if part["rules"].partition("@")[0] == rules and "waivers" not in part and "'=" not in str(part):
                return path, name, part
    raise LookupError(f"cases/ has no example of {rules}")


def as_spreadsheet(records):
    names = list(dict.fromkeys(name for record in records for name in record))
    return "\n".join("\t".join(row) for row in [names, *([each.get(name, "") for name in names] for each in records)])


def entries_for(case, found):
    """What to type in each field and to paste in each grid. A size that the case finds is typed in."""
    typed, pasted, lists = {json.dumps(["inputs", name]): size.text(15) for name, size in found.items()}, [], {}
    for name, value in case["inputs"].items():
        if isinstance(value, dict):
            value = [f"{item} {value.get('unit', '')}".strip() for item in value["values"]]
        if isinstance(value, str):
            typed[json.dumps(["inputs", ascii_name(name)])] = value
        elif isinstance(value[0], dict):
            pasted.append((next(iter(value[0])), as_spreadsheet(value)))
        else:
            lists[name] = value
    pasted += [(name, as_spreadsheet([{name: item} for item in items])) for name, items in lists.items()]
    if isinstance(load_cases := case.get("load_cases", {}), str):
        typed['["load_cases"]'] = load_cases
    elif load_cases:
        pasted.append(("", as_spreadsheet([{"name": name, **(each or {})} for name, each in load_cases.items()])))
    return typed, pasted


FILL_IN = f"""([typed, pasted]) => {{
    for (const [key, value] of Object.entries(typed)) {{
        const input = [...document.querySelectorAll("input")].find(each => each.dataset.key === key);
        if (!input) throw new Error(`no field ${{key}}`);
        Object.assign(input, {{value}}).dispatchEvent(new Event("input", {{bubbles: true}}));
    }}
    for (const [column, text] of pasted) {{
        const grid = [...document.querySelectorAll(".grid")].find(each =>
            JSON.parse(each.dataset.columns).includes(column)
            || each.querySelector(`option[value="${{column || "?"}}"]`));
        ({PASTE})(grid.querySelector("input"), text);
    }}
}}"""
BUNDLED = [card.id for cards in gallery(Project(CASES / "passing"), language_of("en"))[0].values() for card in cards]


@pytest.mark.parametrize("rules", BUNDLED)
def test_the_form_reproduces_the_example_cases_verdict(page, server, rules):
    path, part, case = example_of(rules)
    (expected,) = (each for each in designcheck.check(path).cases[0].parts if each.name == part)
    if isinstance(table := case.get("load_cases"), str):
        shutil.copy(path.with_name(table), server.folder)
    page.goto(server.url(f"case?rules={rules}"))
    page.wait_for_selector(".field", state="attached")
    page.evaluate(FILL_IN, entries_for(case, expected.found))
    settle(page)
    assert expected.status in page.locator("#verdict .verdict").get_attribute("class").split()
    (made,) = designcheck.check(server.write("made.yaml", page.locator("#text").input_value())).cases[0].parts
    for name, check in expected.checks.items():
        assert (made.checks[name].status, made.checks[name].utilisation) == (
            check.status,
            pytest.approx(check.utilisation),
        )
