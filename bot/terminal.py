"""The dialogue in a terminal or a pipe. Buttons get letter keys, so a number is always a value."""

from collections.abc import Iterator
from string import ascii_lowercase
from typing import TextIO

from bot.store import Store
from core import Catalog
from dialogs.events import Tap, typed
from dialogs.machine import Reply, respond, resume
from dialogs.screen import Screen

_KEY = "terminal"
_BOLD, _RESET = "\x1b[1m", "\x1b[0m"


class Terminal:
    def __init__(self, store: Store, catalog: Catalog, source: TextIO, sink: TextIO) -> None:
        self._store = store
        self._catalog = catalog
        self._source = source
        self._sink = sink
        self._keys: dict[str, Tap] = {}

    def run(self, system_language: str, chosen_language: str | None) -> None:
        state = self._store.state(_KEY)
        if chosen_language:
            state = state.but(language=chosen_language)
        reply = resume(state, self._catalog, system_language)
        self._show(reply)
        for text in self._input():
            # Capitals are not keys, so that "B" is always the load class.
            event = self._keys.get(text) or typed(text)
            reply = respond(reply.state, event, self._catalog, system_language)
            self._show(reply)

    def _input(self) -> Iterator[str]:
        while True:
            print("> ", end="", file=self._sink, flush=True)
            text = self._source.readline()
            if not text or not self._source.isatty():  # A pipe has no echo of its own.
                print("".join(filter(str.isprintable, text)), file=self._sink)
            if not text:
                return
            if text := text.strip().removeprefix("\ufeff"):
                yield text

    def _show(self, reply: Reply) -> None:
        self._store.save(_KEY, reply.state)
        if reply.toast:
            print(reply.toast, file=self._sink)
        for screen in reply.screens:
            print(f"\n{self._text(screen)}", file=self._sink)
            letters = iter(ascii_lowercase)
            self._keys = {}
            for row in screen.buttons:
                keyed = [(next(letters), button) for button in row if not button.copies]
                if not keyed:
                    continue
                self._keys |= {key: Tap(reply.state.revision, b.action) for key, b in keyed}
                print("  ".join(f"[{key}] {b.caption}" for key, b in keyed), file=self._sink)

    def _text(self, screen: Screen) -> str:
        if not self._sink.isatty():
            return screen.text
        return "\n".join(
            "".join(f"{_BOLD}{s.text}{_RESET}" if s.style == "bold" else s.text for s in line)
            for line in screen.lines
        )
