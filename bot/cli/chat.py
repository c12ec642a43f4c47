"""`gearbot chat`: the dialogue in the terminal."""

import sys
from argparse import Namespace

from bot.settings import load_settings
from bot.store import Store
from bot.terminal import Terminal
from catalogs import load_catalog
from locales import Translator


def run(arguments: Namespace, t: Translator) -> int:
    with Store(load_settings().database) as store:
        if sys.stdin.isatty():
            print(t("cli.chat_keys"))
        Terminal(store, load_catalog(), sys.stdin, sys.stdout).run(t.language, arguments.lang)
    return 0
