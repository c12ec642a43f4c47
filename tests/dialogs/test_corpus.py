"""The reader against `messages.txt`, a model-labelled corpus, and against noise."""

import random
from pathlib import Path

import pytest

from dialogs.message import read_message

LINES = Path(__file__).with_name("messages.txt").read_text(encoding="utf-8").splitlines()
CORPUS = [line.replace("\\n", "\n").split(" =>") for line in LINES if not line.startswith("#")]


def value(text):
    try:
        return pytest.approx(float(text), rel=1e-3)
    except ValueError:
        return {"yes": True, "no": False}.get(text, text)


def test_the_corpus_is_large():
    assert len({message for message, _ in CORPUS}) >= 150


@pytest.mark.parametrize(("message", "label"), CORPUS, ids=range(len(CORPUS)))
def test_a_message_is_read_exactly_as_labelled(catalog, message, label):
    reading, words = read_message(message, catalog), label.split()
    duty = {name: value(text) for name, _, text in (w.partition("=") for w in words) if text}
    found = [f"?{doubt.code}" for doubt in reading.doubts] + ["~"] * bool(reading.unread)
    found += [f"@{reading.code.model}".replace(" ", "_")] if reading.code else []
    said = {f"machine.{k}": v for k, v in reading.duty.get("machine", {}).items()}
    said |= {name: v for name, v in reading.duty.items() if name != "machine"}
    assert (said, sorted(found)) == (duty, sorted(w for w in words if "=" not in w)), (
        message,
        reading.unread,
    )


@pytest.mark.parametrize("seed", range(8))
def test_noise_never_raises_and_no_number_vanishes(catalog, seed):
    rng = random.Random(seed)
    pieces = [word for message, _ in CORPUS for word in message.split()]
    pieces += [
        *"0-+/:,.;()%°\"'\0\nßİ٣²",
        "0",
        "1/0",
        "1:0",
        "9" * 400,
        "каждые 0 минут",
        "i=",
        "//",
        "😀",
    ]
    for _ in range(400):
        text = rng.choice([" ", " ", ""]).join(rng.choices(pieces, k=rng.randrange(1, 12)))
        reading = read_message(text, catalog)
        if set(text) & set("23456789"):
            assert (
                reading.values or reading.code or reading.doubts or reading.asides or reading.unread
            ), text
