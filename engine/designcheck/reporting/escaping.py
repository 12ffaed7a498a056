"""Users' text as text, in each markup."""

import re

from designcheck.reporting.plain import one_line, printable

_MARKDOWN_SIGNS = re.compile(r"[\\`*\[\]|~#!{}]|(?<![^\W_])_|_(?![^\W_])|^[-+=]|(?<=^\d)[.)]|(?<=^\d\d)[.)]")
_MARKDOWN_ENTITIES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", "$": "<span>$</span>", "@": "@<span></span>"}
)
_BARE_LINK = re.compile(r"(?i)(?<=[a-z]):(?=//)|(?<=www)\.")


def markdown_text(text: object) -> str:
    """It can start no emphasis, link, image, table cell, heading, maths, mention or HTML."""
    escaped = _MARKDOWN_SIGNS.sub(r"\\\g<0>", one_line(text).strip()).translate(_MARKDOWN_ENTITIES)
    return _BARE_LINK.sub(r"<span>\g<0></span>", escaped)


def typst_string(text: object) -> str:
    plain = printable(text).replace("\\", "\\\\").replace('"', '\\"')
    return '"' + plain.replace("\n", "\\n").replace("\r", "").replace("\t", " ") + '"'
