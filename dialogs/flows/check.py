"""The menu behind /check: whose unit is it?"""

from dialogs.screen import Button, Screen, bold, line
from dialogs.steps import Finished, Flow
from locales import Translator

_FLOWS = ("strength", "sew", "zavod", "sew_trolley")


def _draw(finished: Finished, page: str, t: Translator) -> Screen:
    buttons = [[Button(t(f"flow.{name}"), f"switch:{name}")] for name in _FLOWS]
    return Screen.of([line(bold(t("check_menu.title"))), line(t("check_menu.hint"))], buttons)


CHECK = Flow("check", (), _draw, is_about_a_drive=False)
