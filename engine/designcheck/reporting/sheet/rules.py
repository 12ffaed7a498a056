"""Checks and found sizes, as the first page lists them."""

from collections.abc import Iterator, Mapping

from markupsafe import Markup

from designcheck.judging.display_values import Entry
from designcheck.judging.ranking import READING_ORDER
from designcheck.reporting import phrases
from designcheck.reporting.language import Language
from designcheck.reporting.maths.boxes import RELATIONS, Sign, Words
from designcheck.reporting.maths.calculator import MOST_DIGITS
from designcheck.reporting.maths.layout import number
from designcheck.reporting.sheet import view
from designcheck.reporting.sheet.exports import position
from designcheck.reporting.sheet.reasons import deciding_facts
from designcheck.reporting.sheet.typesetting import Typesetter
from designcheck.results.model import CheckResult, PartDetail, PartResult
from designcheck.rulesets.model import Check
from designcheck.units.figures import utilisation_figure

_LIMIT_ON_BAR = 0.8


def rule_views(
    part: PartResult, detail: PartDetail, anchor: str, label: str, setter: Typesetter
) -> dict[str, view.Rule]:
    """Returns the view of each check. `label` names the part, where the case has several."""
    language, views = setter.language, {}
    for index, (name, result) in enumerate(part.checks.items(), 1):
        check, workings = detail.rules.checks[name], result.detail.workings
        waiver = next(iter(phrases.waivers_of(part, name)), None)
        views[name] = view.Rule(
            id=name,
            anchor=f"{anchor}-{index}",
            part=label,
            title=language.text(check.title),
            description=_description(check, setter),
            status=result.status,
            verdict=language.say(f"check_{result.status}"),
            condition=setter.formula(check.require.tree, workings),
            sides=_sides(part, name, language),
            utilisation=language.printed(figure) if (figure := phrases.utilisation(result)) else "",
            bar=None if result.utilisation is None else round(min(1.0, result.utilisation * _LIMIT_ON_BAR), 3),
            governs=name == part.governing,
            load_case=result.load_case or "",
            counts=counts_text(result.counts, language) if sum(result.counts.values()) > 1 else "",
            remedies=[_remedy(result, each, detail, setter) for each in result.remedies],
            reasons=list(deciding_facts(setter, check.when.tree, workings))
            if check.when and result.status != "error"
            else [],
            waiver=language.say(
                "waiver_line", reason=waiver.reason, approved_by=waiver.approved_by, expires=waiver.expires
            )
            if waiver
            else "",
            worst_at=_worst_at(result, detail, setter),
            nominal=""
            if result.nominal is None
            else language.printed(utilisation_figure(result.nominal, result.nominal <= 1)),
            narrowing=_narrowing(result, language),
            position=position(result.row, language),
        )
    return views


def counts_text(counts: Mapping[str, int], language: Language) -> str:
    return ", ".join(
        language.say(f"count_{status}", n=language.digits(str(counts[status])))
        for status in READING_ORDER
        if counts.get(status)
    )


def _worst_at(check: CheckResult, detail: PartDetail, setter: Typesetter) -> str:
    inputs, language = detail.rules.inputs, setter.language
    return Markup(setter.escape(f"{language.separator} ")).join(
        (setter.symbol(inputs[name]) if name in inputs else Markup(setter.escape(name)))
        + Markup(setter.escape(f"\xa0=\xa0{language.entry(each)}"))
        for name, each in check.worst_at.items()
    )


def _narrowing(check: CheckResult, language: Language) -> str:
    key = "narrowing" if check.load_case is None else "narrowing_in_load_case"
    return "".join(language.say(key, name=name, span=language.span(each, 12)) for name, each in check.narrowing.items())


def _sides(part: PartResult, name: str, language: Language) -> str:
    if not part.checks[name].sides:
        return ""
    sides, signs, digits = phrases.shown_sides(part, name)
    texts = [language.entry(side, digits) for side in sides]
    compared = "".join(f" {RELATIONS[sign]}\xa0{text}" for sign, text in zip(signs, texts[1:], strict=True))
    item = part.checks[name].item
    return texts[0] + compared + (f" ({language.say('at_item', n=item)})" if item else "")


def _description(check: Check, setter: Typesetter) -> str:
    language, used = setter.language, check.replaced
    texts = [language.say("replaces_check", rules=used.owner, condition=used.text)] if used else []
    texts += filter(None, [language.text(check.description)])
    return setter.prose(" ".join(texts)) if texts else ""


def _remedy(check: CheckResult, name: str, detail: PartDetail, setter: Typesetter) -> Markup:
    remedy, variable = check.remedies[name], detail.rules.inputs[name]
    if not isinstance(remedy.value, float):
        return setter.set(setter.label(variable, False), Sign("="), Words(setter.language.entry(remedy)))
    limit = number(setter.language, remedy.value, remedy.unit, 12)
    if remedy.is_factor:
        direction = setter.language.say("or_more" if remedy.relation == ">=" else "or_less")
        return setter.set(setter.label(variable), Sign("·"), limit.box, Words(f" ({direction})"))
    return setter.set(setter.label(variable), Sign(RELATIONS.get(remedy.relation, "=")), limit.box)


def size_views(part: PartResult, detail: PartDetail, label: str, setter: Typesetter) -> list[view.Size]:
    language, sizes = setter.language, []
    for name, found in part.found.items():
        variable = detail.rules.inputs[name]
        limit = (
            ""
            if found.exact is None
            else language.entry(Entry(phrases.on_safe_side(found, found.exact), found.unit), MOST_DIGITS)
        )
        sizes.append(
            view.Size(
                part=label,
                symbol=setter.symbol(variable, variable.is_number),
                title=language.text(variable.title),
                value=language.entry(phrases.chosen(found), 12),
                limit=limit and f"{'≥' if found.goal == 'min' else '≤'}\xa0{limit}",
                governed_by=language.text(detail.rules.checks[found.governed_by].title) if found.governed_by else "",
            )
        )
    return sizes


def assumption_views(part: PartResult, detail: PartDetail, label: str, setter: Typesetter) -> list[view.Assumption]:
    language, inputs = setter.language, detail.rules.inputs
    return [
        view.Assumption(
            label,
            setter.symbol(inputs[name], inputs[name].is_number),
            language.text(choice) if (choice := inputs[name].choices.get(str(each.value))) else language.entry(each),
            setter.prose(language.text(inputs[name].assumed)),
        )
        for name, each in part.assumed.items()
    ]


def drawing_views(part: PartResult, detail: PartDetail, label: str, setter: Typesetter) -> Iterator[view.Figure]:
    """Yields the figures for the drawing, but for a size that `find` chose, which is listed already."""
    language, entries = setter.language, {**part.values, **part.inputs}
    for name in detail.drawing:
        # A result that moves with ranges has no one figure for a drawing.
        if name in entries and name not in part.found and (entries[name].low is None or name in detail.workings.given):
            variable, entry = detail.rules.variables[name], entries[name]
            symbol = setter.symbol(variable, detail.rules.kinds[name].what == "number")
            value = language.entry(entry) if entry.low is None else language.span(entry)
            yield view.Figure(label, symbol, setter.prose(language.text(variable.title)), value)
