"""Which waivers are in force, and what became of each."""

from collections.abc import Mapping
from datetime import date
from functools import partial

from designcheck.cases.model import Waiver
from designcheck.checking.result import WaiverResult
from designcheck.problems import Problem, note, warning


def in_force(waivers: tuple[Waiver, ...], today: date) -> dict[str, float | None]:
    return {waiver.check: waiver.up_to for waiver in waivers if today <= waiver.expires}


def account_for(waiver: Waiver, counts: Mapping[str, int], today: date, problems: list[Problem]) -> WaiverResult:
    """`counts` are the verdicts of the waived check."""
    check, place = waiver.check, waiver.place
    result = partial(WaiverResult, check, waiver.reason, waiver.approved_by, waiver.expires, waiver.up_to)
    if today > waiver.expires:
        hint = "Mend the design, or have the waiver approved again." if "fail" in counts else "Remove it."
        problems.append(
            warning(
                "waiver-expired",
                f"The waiver of {check} expired on {waiver.expires}.",
                hint,
                place,
                check=check,
                expires=waiver.expires,
            )
        )
        return result("expired")
    if "fail" in counts:
        message = f"The waiver of {check} holds up to a utilisation of {waiver.up_to:g}, and the check is past that."
        problems.append(
            warning(
                "waiver-exceeded",
                message,
                "Mend the design, or have the waiver approved again.",
                place,
                check=check,
                up_to=waiver.up_to,
            )
        )
        return result("exceeded")
    if "waived" in counts:
        return result("applied")
    if "error" in counts:
        problems.append(
            note(
                "waiver-error", f"The waiver of {check} does not cover an error.", "Mend the error.", place, check=check
            )
        )
    else:
        problems.append(
            warning(
                "waiver-unneeded",
                f"The waiver of {check} is not needed.",
                "Remove it, so that it cannot hide a later failure.",
                place,
                check=check,
            )
        )
    return result("unneeded")
