"""The candidates' service factors against the required line, drawn for a phone."""

from io import BytesIO

from PIL import Image, ImageDraw, ImageFont

from bot.documents.fonts import BOLD, COLOURS, INK, MUTED, REGULAR
from core import Candidate, Selection, Verdict
from dialogs.screens.selection import in_display_order
from dialogs.screens.wording import factors_text
from locales import Translator

WIDTH = 1080
_MARGIN, _TOP, _ROW, _BAR = 48, 120, 132, 44
_VALUE_ROOM = 130
_MOST_PASSING, _MOST_MISSES = 5, 2
_SCALE_UP_TO = 2.5  # times the required FS; a longer bar is cut, and ends in an arrow


def picture(selection: Selection, t: Translator, also: Candidate | None = None) -> bytes:
    units = in_display_order(selection)[:_MOST_PASSING]
    if also and all(also is not unit for unit in units):
        units[-1] = also
    units += selection.near_misses[:_MOST_MISSES]
    required = max((unit.required_fs for unit in units), default=selection.required_fs)
    longest = max((unit.fs for unit in units), default=0)
    top_fs = min(max(longest, required * 1.1), required * _SCALE_UP_TO)
    per_fs = (WIDTH - 2 * _MARGIN - _VALUE_ROOM) / top_fs

    image = Image.new("RGB", (WIDTH, _TOP + _ROW * len(units) + 20), "white")
    draw = ImageDraw.Draw(image)
    bold, regular = ImageFont.truetype(BOLD, 38), ImageFont.truetype(REGULAR, 34)
    draw.line([(_MARGIN + 3, 40), (_MARGIN + 3, 84)], INK, 6)
    draw.text(
        (_MARGIN + 24, 62), t("result.required_fs", fs=selection.required_fs), INK, bold, "lm"
    )

    for place, unit in enumerate(units):
        top, colour = _TOP + place * _ROW, COLOURS[unit.verdict]
        verdict = _verdict(unit, t)
        draw.text((WIDTH - _MARGIN, top + 40), verdict, colour, regular, "rs")
        name = t("unit_with_motor", model=unit.model, ratio=unit.ratio, power_kw=unit.power_kw)
        while regular.getlength(name) + regular.getlength(verdict) > WIDTH - 2 * _MARGIN - 24:
            name = name[:-2] + "…"
        draw.text((_MARGIN, top + 40), name, MUTED if unit.failed else INK, regular, "ls")

        y, end = top + 58, _MARGIN + min(unit.fs, top_fs) * per_fs
        draw.rectangle([_MARGIN, y, end, y + _BAR], colour)
        if unit.fs > top_fs:
            draw.polygon([(end, y), (end + 22, y + _BAR / 2), (end, y + _BAR)], colour)
        line_x = _MARGIN + unit.required_fs * per_fs
        draw.line([(line_x, y - 10), (line_x, y + _BAR + 10)], INK, 6)
        value, _ = factors_text(unit.fs, unit.required_fs, t)
        draw.text((WIDTH - _MARGIN, y + _BAR / 2), value, INK, bold, "rm")

    file = BytesIO()
    image.save(file, "PNG")
    return file.getvalue()


def _verdict(unit: Candidate, t: Translator) -> str:
    """A unit may pass the line and fail all the same, so the check is named."""
    if unit.verdict is Verdict.FAILS and unit.failed[0].code != "service_factor":
        return t("picture.fails_on", check=t(f"check.{unit.failed[0].code}"))
    return t(f"picture.{unit.verdict}")
