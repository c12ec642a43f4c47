"""The connection to a Bot API server."""

from collections.abc import Iterator
from typing import Any

from aiogram import Bot
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import PRODUCTION, TelegramAPIServer
from aiogram.exceptions import ClientDecodeError, TelegramNetworkError, TelegramServerError
from aiogram.methods import TelegramMethod
from aiohttp_socks import ProxyConnectionError, ProxyError, ProxyTimeoutError

from bot.settings import Settings

REQUEST_TIMEOUT_S = 15
# Worth trying again. A body that cannot be decoded is usually a gateway's error page.
TRANSIENT = (
    TelegramNetworkError,
    TelegramServerError,
    ClientDecodeError,
    ProxyConnectionError,
    ProxyError,
    ProxyTimeoutError,
    OSError,
    EOFError,
)
_FIRST_DELAY_S = 0.25
_LONGEST_DELAY_S = 30.0


class GetRawUpdates(TelegramMethod[list[dict[str, Any]]]):
    """`getUpdates` without validation, so that one odd update cannot block its whole batch."""

    __returning__ = list[dict[str, Any]]
    __api_method__ = "getUpdates"

    offset: int | None = None
    timeout: int
    allowed_updates: list[str]


def connect(settings: Settings) -> Bot:
    assert settings.token is not None
    session = AiohttpSession(
        api=TelegramAPIServer.from_base(settings.api_url) if settings.api_url else PRODUCTION,
        proxy=settings.proxy.get_secret_value() if settings.proxy else None,
        timeout=REQUEST_TIMEOUT_S,
    )
    return Bot(settings.token.get_secret_value(), session=session)


def delays() -> Iterator[float]:
    """How long to wait before each further try."""
    delay = _FIRST_DELAY_S
    while True:
        yield delay
        delay = min(2 * delay, _LONGEST_DELAY_S)


def reason(error: BaseException) -> str:
    """One line, without the response body that aiogram appends."""
    return (str(getattr(error, "message", error)) or type(error).__name__).splitlines()[0]
