"""Turns the dialogue's reply into Bot API calls. All text is escaped here and nowhere else."""

from collections.abc import Iterator
from html import escape
from typing import Any

from bot.store import Call
from bot.telegram.updates import Received, callback_data
from dialogs.machine import Reply
from dialogs.screen import Button, Screen, Span

_TAGS = {"bold": "b", "code": "code"}


def html(screen: Screen) -> str:
    return "\n".join("".join(map(_span, line)) for line in screen.lines)


def calls(reply: Reply, received: Received) -> Iterator[Call]:
    if received.query_id is not None:
        toast = {"text": reply.toast} if reply.toast else {}
        yield Call("answerCallbackQuery", {"callback_query_id": received.query_id, **toast})
    for place, screen in enumerate(reply.screens):
        params = {"chat_id": received.chat_id, "text": html(screen), "parse_mode": "HTML"}
        if screen.buttons:
            params["reply_markup"] = _keyboard(screen, received.user_id, reply.state.revision)
        if place == 0 and reply.in_place and received.tapped_message_id is not None:
            yield Call("editMessageText", params | {"message_id": received.tapped_message_id})
        else:
            yield Call("sendMessage", params)


def _span(span: Span) -> str:
    text = escape(span.text, quote=False)
    return f"<{tag}>{text}</{tag}>" if (tag := _TAGS.get(span.style)) else text


def _keyboard(screen: Screen, user_id: int, revision: int) -> dict[str, Any]:
    def key(button: Button) -> dict[str, Any]:
        if button.copies:
            return {"text": button.caption, "copy_text": {"text": button.copies}}
        return {
            "text": button.caption,
            "callback_data": callback_data(user_id, revision, button.action),
        }

    return {"inline_keyboard": [list(map(key, row)) for row in screen.buttons]}
