"""The `gearbot` command. Each subcommand imports what it needs when it runs, to start quickly."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from bot.cli.arguments import language_of, parse
from bot.errors import ExplainedError
from catalogs import CatalogError
from locales import translator

_INTERRUPTED = 130
_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def run() -> None:
    """The process's entry point. Nearly all that gearbot allocates is freed by its reference
    count, so the collector's frequent walks, and its last one at exit, would only cost time."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    status = main()
    gc.freeze()
    sys.exit(status)


def main(argv: Sequence[str] | None = None) -> int:
    argv = sys.argv[1:] if argv is None else argv
    for stream in (sys.stdin, sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    t = translator(language_of(argv))
    try:
        arguments = parse(argv, t)
        status: int = import_module(f"bot.cli.{arguments.module}").run(arguments, t)
        sys.stdout.flush()
    except ExplainedError as error:
        print(f"gearbot: {error.say(t)}", file=sys.stderr)
        return error.exit_status
    except CatalogError as error:
        print(f"gearbot: {t('error.catalog', reason=error)}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print(file=sys.stderr)
        return _INTERRUPTED
    except BrokenPipeError:  # The reader has left, as `head` does.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    return status
