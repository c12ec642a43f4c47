"""`gearbot chat`: the dialogue in the terminal."""

import sys
from argparse import Namespace

from bot.desk import Desk
from bot.opening import open_store
from bot.settings import load_settings
from bot.terminal import Terminal
from locales import Translator


def run(arguments: Namespace, t: Translator) -> int:
    settings = load_settings()
    with open_store(settings) as store:
        if sys.stdin.isatty():
            print(t("cli.chat_keys"))
        Terminal(Desk(settings, store), sys.stdin, sys.stdout).run(t.language, arguments.lang)
    return 0
