"""Roboto comes as a dependency, so Cyrillic needs no font on the machine."""

from importlib.resources import files

REGULAR = str(files("font_roboto") / "files" / "Roboto-Regular.ttf")
BOLD = str(files("font_roboto") / "files" / "Roboto-Bold.ttf")

INK, MUTED, RULE = "#1c2430", "#5b6675", "#d5dae1"
# Colour is never the only sign: each verdict is also named in words.
COLOURS = {"fits": "#1f7a5a", "caution": "#b7791f", "consult": "#3b6bb5", "fails": "#b3372f"}
