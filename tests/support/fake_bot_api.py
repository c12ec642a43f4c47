"""A strict, stateful Bot API on loopback: it honours offsets and refuses what Telegram refuses."""

import asyncio
import json
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from urllib.parse import unquote

from aiohttp import web

from tests.support import telegram_rules as rules
from tests.support.telegram_rules import ApiError, bad_request

TOKEN = "4242:test-token_ABC"
BOT = {"id": 4242, "is_bot": True, "first_name": "gearbot", "username": "gear_test_bot"}
DATE = 1_700_000_000
DROP = "drop the connection"
_JSON_FIELDS = (
    "reply_markup",
    "commands",
    "allowed_updates",
    "results",
    "button",
    "reply_parameters",
)


@dataclass
class Sent:
    id: int
    chat_id: int
    html: str
    text: str
    keyboard: list = field(default_factory=list)
    file: tuple | None = None  # its name and bytes
    reply_to: int | None = None

    @property
    def buttons(self):
        return {
            button["text"]: button.get("callback_data") for row in self.keyboard for button in row
        }

    def as_json(self):
        return {"message_id": self.id, "date": DATE, "chat": chat(self.chat_id), "text": self.text}


def chat(chat_id):
    return {"id": chat_id, "type": "private" if chat_id > 0 else "supergroup"}


class FakeBotApi:
    def __init__(self):
        self.url = ""
        self.token = TOKEN
        self.waiting = []  # updates that the bot has not confirmed
        self.messages = defaultdict(list)  # by chat, as they look now
        self.deliveries = defaultdict(int)  # sends and edits, by chat
        self.open_queries = set()
        self.toasts = {}
        self.commands = {}
        self.inline_answers = {}
        self.files = {}  # what users have uploaded, by id
        self.blocked = set()
        self.webhook = None
        self.faults = defaultdict(list)  # by method: what the next calls get in place of an answer
        self.stalled = {}  # by chat: an event that its sends wait for
        self.refusals = []  # every 400, which a correct bot earns only when a test sets it up
        self.update_ids = count(1000)
        self.message_ids = count(1)
        self._changed = asyncio.Event()
        self._poll = None

    async def __aenter__(self):
        app = web.Application(client_max_size=50 * 2**20)
        app.router.add_get("/file/bot{token}/{path}", self._download)
        app.router.add_post("/bot{token}/{method}", self._handle)
        self._runner = web.AppRunner(app, handler_cancellation=True, shutdown_timeout=0.1)
        await self._runner.setup()
        await web.TCPSite(self._runner, "127.0.0.1", 0).start()
        self.url = f"http://127.0.0.1:{self._runner.addresses[0][1]}"
        return self

    async def __aexit__(self, *_):
        await self._runner.cleanup()

    def push(self, **content):
        update = {"update_id": next(self.update_ids), **content}
        self.waiting.append(update)
        self.notify()
        return update

    def notify(self):
        self._changed.set()
        self._changed = asyncio.Event()

    async def until(self, condition, timeout=30):
        """Waits for something to become true. The timeout only keeps a failure from hanging."""
        async with asyncio.timeout(timeout):
            while not condition():
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._changed.wait(), 0.01)

    async def _handle(self, request):
        method = request.match_info["method"]
        params = dict(await request.post())
        params |= {name: json.loads(params[name]) for name in _JSON_FIELDS if name in params}
        try:
            if request.match_info["token"] != self.token:
                raise ApiError(401, "Unauthorized")
            if self.faults[method]:
                fault = self.faults[method].pop(0)
                if isinstance(fault, ApiError):
                    raise fault
                if fault is DROP:
                    request.transport.abort()
                    return web.Response()
                return web.Response(status=502, text=fault)
            if not hasattr(self, f"api_{method}"):
                raise ApiError(404, "Not Found")
            result = await getattr(self, f"api_{method}")(params)
        except ApiError as error:
            if error.code == 400:
                self.refusals.append(error.description)
            body = {"ok": False, "error_code": error.code, "description": error.description}
            return web.json_response(body | {"parameters": error.parameters}, status=error.code)
        finally:
            self.notify()
        return web.json_response({"ok": True, "result": result})

    async def api_getMe(self, params):
        return BOT

    async def api_setMyCommands(self, params):
        rules.check_commands(params["commands"])
        self.commands[params.get("language_code")] = params["commands"]
        return True

    async def api_setWebhook(self, params):
        self.webhook = params["url"], params["secret_token"]
        return True

    async def api_getUpdates(self, params):
        if self.webhook:
            raise ApiError(409, "Conflict: can't use getUpdates method while webhook is active")
        self._poll = mine = object()
        offset = int(params.get("offset", 0))
        self.waiting = [update for update in self.waiting if update["update_id"] >= offset]
        self.notify()
        with suppress(TimeoutError):
            async with asyncio.timeout(int(params.get("timeout", 0))):
                while not self.waiting and self._poll is mine:
                    await self._changed.wait()
        if self._poll is not mine:
            raise ApiError(409, "Conflict: terminated by other getUpdates request")
        return self.waiting[: int(params.get("limit", 100))]

    async def api_sendMessage(self, params):
        chat_id = await self._reachable(params)
        text = rules.checked_text(params)
        keyboard = rules.checked_keyboard(params.get("reply_markup"))
        message = Sent(next(self.message_ids), chat_id, params["text"], text, keyboard)
        return self._post(message, params)

    async def api_sendDocument(self, params, field="document"):
        chat_id = await self._reachable(params)
        text = rules.checked_text(params, "caption", 1024)
        if params[field].startswith("attach://"):
            upload = params[params[field].removeprefix("attach://")]
            file = unquote(upload.filename), upload.file.read()
        else:
            file = params[field], self.files[params[field]]
        return self._post(
            Sent(next(self.message_ids), chat_id, params["caption"], text, file=file), params
        )

    async def api_sendPhoto(self, params):
        return await self.api_sendDocument(params, "photo")

    def _post(self, message, params):
        message.reply_to = params.get("reply_parameters", {}).get("message_id")
        self.messages[message.chat_id].append(message)
        self.deliveries[message.chat_id] += 1
        return message.as_json()

    async def api_copyMessage(self, params):
        chat_id = await self._reachable(params)
        text = f"copy of {params['from_chat_id']}/{params['message_id']}"
        return {
            "message_id": self._post(Sent(next(self.message_ids), chat_id, text, text), {})[
                "message_id"
            ]
        }

    async def api_deleteMessage(self, params):
        messages = self.messages[int(params["chat_id"])]
        messages[:] = [message for message in messages if message.id != int(params["message_id"])]
        return True

    async def api_getFile(self, params):
        if params["file_id"] not in self.files:
            raise bad_request("invalid file_id")
        return {"file_id": params["file_id"], "file_unique_id": "u", "file_path": params["file_id"]}

    async def _download(self, request):
        return web.Response(body=self.files[request.match_info["path"]])

    async def api_answerInlineQuery(self, params):
        rules.check_inline_results(params["results"])
        self.inline_answers[params["inline_query_id"]] = params
        return True

    async def api_editMessageText(self, params):
        chat_id = await self._reachable(params)
        message = next(
            (m for m in self.messages[chat_id] if m.id == int(params["message_id"])), None
        )
        if message is None:
            raise bad_request("message to edit not found")
        text = rules.checked_text(params)
        keyboard = rules.checked_keyboard(params.get("reply_markup"))
        if (params["text"], keyboard) == (message.html, message.keyboard):
            raise bad_request("message is not modified")
        message.html, message.text, message.keyboard = params["text"], text, keyboard
        self.deliveries[chat_id] += 1
        return message.as_json()

    async def api_answerCallbackQuery(self, params):
        query_id = params["callback_query_id"]
        if query_id not in self.open_queries:
            raise bad_request(
                "query is too old and response timeout expired or query ID is invalid"
            )
        rules.check_toast(params.get("text", ""))
        self.open_queries.remove(query_id)
        self.toasts[query_id] = params.get("text")
        return True

    async def _reachable(self, params):
        chat_id = int(params["chat_id"])
        if chat_id in self.stalled:
            await self.stalled[chat_id].wait()
        if chat_id in self.blocked:
            raise ApiError(403, "Forbidden: bot was blocked by the user")
        return chat_id
