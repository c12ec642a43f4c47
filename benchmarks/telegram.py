"""The real process and the echo bot, through the same loopback Bot API, with pacing off."""

import asyncio
import os
import sys
import time
from collections import deque
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from itertools import count, islice
from pathlib import Path
from statistics import quantiles
from tempfile import TemporaryDirectory
from typing import Any

from aiohttp import web

from benchmarks.commands import environment
from benchmarks.selection import duties

_LONGEST_RUN_S = 600


class Api:
    """Checks nothing, so that it costs both bots as little as it can."""

    def __init__(self) -> None:
        self.polled = asyncio.Event()
        self._arrived = asyncio.Event()
        self._waiting: deque[dict[str, Any]] = deque()
        self._replies: dict[int, asyncio.Future[str]] = {}
        self._ids = count(1)

    async def ask(self, user: int, text: str) -> str:
        sender = {"id": user, "is_bot": False, "first_name": "U"}
        self._waiting.append(
            {"update_id": next(self._ids), "message": _message(user, text) | {"from": sender}}
        )
        self._replies[user] = asyncio.get_running_loop().create_future()
        self._arrived.set()
        return await self._replies[user]

    async def handle(self, request: web.Request) -> web.Response:
        params = {name: str(value) for name, value in (await request.post()).items()}
        result: object = True
        match request.match_info["method"]:
            case "getMe":
                result = {"id": 1, "is_bot": True, "first_name": "b", "username": "b"}
            case "getUpdates":
                self.polled.set()
                while self._waiting and self._waiting[0]["update_id"] < int(
                    params.get("offset", 0)
                ):
                    self._waiting.popleft()
                if not self._waiting:
                    self._arrived.clear()
                    with suppress(TimeoutError):
                        await asyncio.wait_for(self._arrived.wait(), 5)
                result = list(islice(self._waiting, 100))
            case "sendMessage":
                self._replies.pop(int(params["chat_id"])).set_result(params["text"])
                result = _message(int(params["chat_id"]), params["text"])
        return web.json_response({"ok": True, "result": result})


def _message(chat: int, text: str) -> dict[str, Any]:
    return {"message_id": 1, "date": 1, "chat": {"id": chat, "type": "private"}, "text": text}


@asynccontextmanager
async def _running(module: str) -> AsyncIterator[tuple[Api, int]]:
    api, app = Api(), web.Application()
    app.router.add_post("/{token}/{method}", api.handle)
    runner = web.AppRunner(app, access_log=None, shutdown_timeout=0.1)
    await runner.setup()
    await web.TCPSite(runner, "127.0.0.1", 0, backlog=1024).start()
    with TemporaryDirectory() as folder:
        url = f"http://127.0.0.1:{runner.addresses[0][1]}"
        env = environment(folder, token="1:bench", api_url=url, pacing="off")
        process = await asyncio.create_subprocess_exec(
            sys.executable, "-m", module, env=env, cwd=folder, stderr=asyncio.subprocess.DEVNULL
        )
        try:
            async with asyncio.timeout(_LONGEST_RUN_S):
                await api.polled.wait()
                yield api, process.pid
        finally:
            process.kill()
            await process.wait()
            await runner.cleanup()


async def _dialogues(api: Api, users: range, at_once: int) -> tuple[float, list[float], int]:
    """Each user types a duty of their own, an answer at a time. Gives the steps a second, each
    step's seconds, and how many ended in a result for that very duty."""
    waiting = iter(zip(users, duties(len(users)), strict=True))
    latencies: list[float] = []
    right = 0

    async def one_after_another() -> None:
        nonlocal right
        for user, duty in waiting:
            size = f"{duty['power_kw']} kW" if "power_kw" in duty else f"{duty['torque_nm']} Nm"
            speed = (
                f"{duty['speed_rpm']:g} rpm"
                if float(duty["speed_rpm"]) < 100
                else f"{float(duty['speed_rpm']):.0f} rpm"
            )
            regime = (
                str(duty[name]) for name in ("load_class", "hours_per_day", "starts_per_hour")
            )
            for text in ("/start", size, speed, *regime, "no"):
                start = time.perf_counter()
                reply = await api.ask(user, text)
                latencies.append(time.perf_counter() - start)
            right += reply.startswith(f"{size} · {speed} · ") and "Required service factor" in reply

    began = time.perf_counter()
    await asyncio.gather(*(one_after_another() for _ in range(at_once)))
    return len(latencies) / (time.perf_counter() - began), latencies, right


def _megabytes(pid: int) -> float:
    return (
        int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") / 2**20
    )


async def run() -> None:
    async with _running("benchmarks.echo_bot") as (api, pid):
        echo_rate, _, _ = await _dialogues(api, range(1, 2001), at_once=200)
        echo_mb = _megabytes(pid)
    print(f"Echo bot: {echo_rate:.0f} messages/s, {echo_mb:.0f} MB")

    async with _running("bot") as (api, pid):
        _, latencies, right = await _dialogues(api, range(1, 1001), at_once=1000)
        p95 = quantiles(latencies, n=20)[-1]
        print(f"1000 dialogues at once: {right} right, p95 latency {p95 * 1000:.0f} ms")
        first_mb = _megabytes(pid)
        rate, _, right = await _dialogues(api, range(1001, 10_001), at_once=200)
        print(
            f"Dialogue steps: {rate:.0f}/s, {rate / echo_rate:.2f} of the echo bot's; {right} of"
            f" 9000 right"
        )
        last_mb = _megabytes(pid)
        print(
            f"Memory: {first_mb:.0f} MB at 1000 users, {last_mb:.0f} MB at 10000; echo bot's"
            f" {last_mb - echo_mb:+.0f}"
        )
