"""The operator's log, with secrets removed from messages and tracebacks alike."""

import json
import logging
from collections.abc import Sequence
from datetime import UTC, datetime

from bot.settings import Settings


def redact(text: str, secrets: Sequence[str]) -> str:
    for secret in secrets:
        text = text.replace(secret, "[hidden]")
    return text


class _Formatter(logging.Formatter):
    """One record is one JSON line, or one line of text with its traceback indented beneath it.
    Either way, no text of a user's can pass for a record of its own."""

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self._secrets = settings.secrets
        self._as_json = settings.log_format == "json"

    def format(self, record: logging.LogRecord) -> str:
        fields = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname,
            "logger": record.name,
            "message": redact(record.getMessage(), self._secrets),
        }
        if record.exc_info:
            fields["traceback"] = "\n" + redact(
                self.formatException(record.exc_info), self._secrets
            )
        if self._as_json:
            return json.dumps(fields)
        lines = " ".join(fields.values()).splitlines()
        return "\n    ".join("".join(filter(str.isprintable, line)) for line in lines)


def configure(settings: Settings) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(_Formatter(settings))
    logging.basicConfig(level=logging.INFO, handlers=[handler], force=True)
