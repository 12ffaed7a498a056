"""Users' text as text, in each markup."""

import re

from designcheck.reporting.plain import one_line, printable

_MARKDOWN_SIGNS = re.compile(r"[\\`*\[\]|~#!{}]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|(?<=^\d)[.)]|(?<=^\d\d)[.)]")
_MARKDOWN_ENTITIES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", "$": "<span>$</span>", "@": "@<span></span>"}
)
_BARE_LINK = re.compile(r"(?i)(?<=[a-z]):(?=//)|(?<=www)\.")
# The ways in which Typst can be made to fetch a package or run foreign code.
TYPST_REACH = re.compile(r"(?<![A-Za-z])(?:import|include|eval|plugin|std)(?![A-Za-z])")


def markdown_text(text: object) -> str:
    """It can start no emphasis, link, image, table cell, heading, maths, mention or HTML."""
    escaped = _MARKDOWN_SIGNS.sub(r"\\\g<0>", one_line(text).strip()).translate(_MARKDOWN_ENTITIES)
    return _BARE_LINK.sub(r"<span>\g<0></span>", escaped)


def typst_string(text: object) -> str:
    plain = printable(text).replace("\\", "\\\\").replace('"', '\\"')
    # Spelled with an escape, so that wherever one of these words stands in the source, a template wrote it.
    plain = TYPST_REACH.sub(lambda word: f"\\u{{{ord(word[0][0]):x}}}{word[0][1:]}", plain)
    return '"' + plain.replace("\n", "\\n").replace("\r", "").replace("\t", " ") + '"'
