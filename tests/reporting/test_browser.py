"""The HTML report in a real Chromium."""

import base64
import os
import shutil
from pathlib import Path

import pytest

import designcheck

CASES = Path(__file__).parents[2] / "cases"
CHROMIUM = os.environ.get("CHROMIUM") or next(
    filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
)
pytestmark = [
    pytest.mark.skipif(not CHROMIUM and not os.environ.get("DESIGNCHECK_NEEDS_BROWSER"), reason="no Chromium on PATH"),
    pytest.mark.xdist_group("browser"),
]
# Whatever reaches past the window without a box round it that scrolls.
OVERFLOWING = """() => [...document.querySelectorAll("td, p, li, h1, h2, math, svg, img")]
    .filter(each => each.getBoundingClientRect().right > innerWidth + 0.5 && !each.closest(".scroll, .equation"))
    .map(each => each.outerHTML.slice(0, 200))"""
# The share of a picture's rows that have ink within so many pixels of its left edge.
INKED_SHARE = """async ([source, width]) => {
    const image = Object.assign(new Image(), {src: source});
    await image.decode();
    const canvas = new OffscreenCanvas(width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0);
    const inked = y => canvas.getImageData(0, y, width, 1).data.some(channel => channel < 200);
    return [...Array(image.height).keys()].filter(inked).length / image.height;
}"""


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=["--disable-background-networking"])


@pytest.fixture(scope="module")
def report(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    (folder / "long.yaml").write_text(f"title: {'W' * 150}\nmeta: {{project: {'P' * 150}}}\nrules: {'r' * 70}\n")
    names = [
        "failing/clevis-classroom",
        "passing/bracket",
        "passing/fastener-group",
        "passing/screw-press",
        "passing/weld-group",
    ]
    result = designcheck.check([folder / "long.yaml", *(CASES / f"{name}.yaml" for name in names)])
    designcheck.write(result, folder / "report.html", lang="pl")
    return (folder / "report.html").as_uri()


def opened(browser, report, width, media="screen"):
    page = browser.new_page(viewport={"width": width, "height": 900})
    page.emulate_media(media=media)
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    page.goto(report)
    page.evaluate("document.querySelectorAll('.later').forEach(each => each.style.contentVisibility = 'visible')")
    return page, requests


@pytest.mark.parametrize("width", [390, 1280])
def test_no_request_leaves_the_page_and_nothing_overflows(browser, report, width):
    page, requests = opened(browser, report, width)
    assert [url for url in requests if not url.startswith("data:")] == [report]
    assert page.evaluate("document.scripts.length") == 0
    assert page.evaluate("[...document.images].map(image => image.naturalWidth > 0)") == [True] * 7
    assert page.evaluate("document.documentElement.scrollWidth") == width
    assert page.evaluate(OVERFLOWING) == []


def test_in_print_no_formula_is_cut_off(browser, report):
    page, _ = opened(browser, report, round(178 / 25.4 * 96), "print")
    assert page.evaluate(OVERFLOWING.replace('!each.closest(".scroll, .equation")', "true")) == []


def test_roots_and_brackets_stretch(browser, report):
    page, _ = opened(browser, report, 1280)
    shares = page.evaluate(
        """() => [...document.querySelectorAll("mrow:has(> mo:first-child + mrow + mo:last-child):has(mfrac)")].map(
            each => each.firstChild.getBoundingClientRect().height / each.children[1].getBoundingClientRect().height)"""
    )
    assert len(shares) >= 4
    assert min(shares) > 0.85
    # A root's sign is no element, so look at its ink: it must reach down as far as the fraction under it.
    root = page.locator("msqrt:has(> mfrac)").first
    picture = "data:image/png;base64," + base64.b64encode(root.screenshot()).decode()
    sign_width = int(root.locator("> mfrac").bounding_box()["x"] - root.bounding_box()["x"])
    assert sign_width > 5
    assert page.evaluate(INKED_SHARE, [picture, sign_width]) > 0.7


def test_every_link_leads_somewhere(browser, report):
    page, _ = opened(browser, report, 1280)
    targets = page.evaluate("[...document.links].map(link => Boolean(document.getElementById(link.hash.slice(1))))")
    assert len(targets) > 30
    assert all(targets)
