"""What another maker's method found: "" is the verdict, and "why:0" the working."""

from collections.abc import Iterator, Sequence

from core import Outcome
from core.methods.assessment import Assessment
from dialogs.screen import BLANK, Button, Line, Screen, bold, line
from dialogs.screens import why
from dialogs.screens.wording import check_text, notice_text, values_text
from locales import Translator


def draw_page(found: Assessment, unsure: Sequence[str], page: str, t: Translator) -> Screen:
    kind, _, part = page.partition(":")
    if kind == "why":
        blocks = [why.check_lines(check, t) for check in found.checks]
        blocks += [[line(notice_text(notice, t, cited=True))] for notice in found.notices]
        return why.paged(blocks, "why", int(part or 0), t)
    buttons = [
        [Button(t("button.why"), "page:why")],
        [Button(t("button.change"), "change"), Button(t("button.conditions"), "conditions")],
        [Button(t("button.check_another"), "start:check"), Button(t("button.new"), "start:select")],
    ]
    return Screen.of(lines(found, unsure, t), buttons)


def lines(found: Assessment, unsure: Sequence[str], t: Translator) -> Iterator[Line]:
    values = found.duty.model_dump(exclude={"model"})
    if found.maker == "sew":  # SEW numbers its classes.
        values = {"sew_class" if k == "load_class" else k: v for k, v in values.items()}
    assumed = {*found.assumed, *unsure}
    assumed |= {"sew_class"} if "load_class" in assumed else set()

    yield line(values_text({k: v for k, v in values.items() if k not in assumed}, t))
    yield BLANK
    name = " ".join(filter(None, [t(f"maker.{found.maker}"), found.model]))
    verdict = found.verdict or "undecided"
    yield line(
        t(f"icon.{verdict}") + " ", bold(t("menu.entry", topic=name, value=t(f"verdict.{verdict}")))
    )
    for check in found.checks:
        if check.verdict is not Outcome.PASSED or check.capacity is not None:
            yield line(check_text(check, t, cited=False))
    yield BLANK
    yield from (line(notice_text(notice, t)) for notice in found.notices)
    if text := values_text({k: v for k, v in values.items() if k in assumed}, t, ", "):
        yield BLANK
        yield line(t("result.assumed", values=text))
