"""The yardstick: aiogram with its defaults, one handler, no filter and no store."""

import os

from aiogram import Bot, Dispatcher
from aiogram.client.session.aiohttp import AiohttpSession
from aiogram.client.telegram import TelegramAPIServer
from aiogram.types import Message

dispatcher = Dispatcher()


@dispatcher.message()
async def echo(message: Message) -> None:
    await message.answer(message.text or "")


if __name__ == "__main__":
    session = AiohttpSession(api=TelegramAPIServer.from_base(os.environ["GEARBOT_API_URL"]))
    dispatcher.run_polling(Bot(os.environ["GEARBOT_TOKEN"], session=session))
