"""`gearbot`: serves Telegram when there is a token, and otherwise opens the terminal chat."""

from argparse import Namespace

from bot import logs
from bot.cli import chat
from bot.opening import open_store
from bot.settings import load_settings
from locales import Translator


def run(arguments: Namespace, t: Translator) -> int:
    settings = load_settings()
    if settings.token is None and not arguments.telegram_only:
        print(t("cli.no_token"))
        return chat.run(arguments, t)
    settings.check_telegram()
    logs.configure(settings)
    with open_store(settings) as store:
        from bot.telegram import service

        service.run(settings, store)
    return 0
