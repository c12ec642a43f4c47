"""What keeps visitors apart, other sites out, and one visitor from taking the whole server."""

import re
import secrets
from hashlib import sha256
from urllib.parse import urlsplit

from aiohttp import web
from aiohttp.typedefs import Handler, Middleware

from bot.rates import Rate
from bot.store import StoreError
from locales import language_for, translator

OWNER = web.RequestKey("owner", str)
_COOKIE = "gearbot"
_COOKIE_BYTES = 32
_COOKIE_AGE_S = 365 * 24 * 3600
_LOOPBACK_NAMES = {"localhost", "127.0.0.1", "::1"}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'; base-uri 'none';"
    " form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
}


def language_of(request: web.Request) -> str:
    return language_for(request.headers.get("Accept-Language", "").partition(",")[0])


def refusal(request: web.Request, status: int, cause: str) -> web.Response:
    return web.json_response(
        {"error": translator(language_of(request))(f"web.{cause}")}, status=status
    )


def guard(public_url: str | None, *, on_loopback: bool) -> Middleware:
    public = urlsplit(public_url or "")
    by_visitor = Rate(per_second=3, burst=60)
    by_address = Rate(per_second=30, burst=300)  # A new cookie costs nothing, so this backs it up.

    def is_foreign(request: web.Request) -> bool:
        # On loopback, another name means that some site has pointed its DNS at this machine.
        if on_loopback and urlsplit(f"//{request.host}").hostname not in {
            *_LOOPBACK_NAMES,
            public.hostname,
        }:
            return True
        if not request.path.startswith("/api/") or request.path.startswith("/api/file/"):
            return False
        # Another site cannot send this header without a preflight, which is never granted.
        origin = urlsplit(request.headers.get("Origin", f"//{request.host}")).netloc
        return "X-Gearbot" not in request.headers or origin not in {
            request.host,
            public.netloc or request.host,
        }

    @web.middleware
    async def guarded(request: web.Request, handler: Handler) -> web.StreamResponse:
        cookie = request.cookies.get(_COOKIE, "")
        is_new = not re.fullmatch(r"[A-Za-z0-9_-]{43}", cookie)
        cookie = secrets.token_urlsafe(_COOKIE_BYTES) if is_new else cookie
        # Only its digest is stored, so a copy of the database opens no one's chat.
        owner = request[OWNER] = f"web:{sha256(cookie.encode()).hexdigest()[:32]}"
        response: web.StreamResponse
        if is_foreign(request):
            response = refusal(request, 403, "foreign")
        elif not (by_visitor.allows(owner) and by_address.allows(request.remote)):
            response = refusal(request, 429, "too_fast")
        else:
            try:
                response = await handler(request)
            except web.HTTPRequestEntityTooLarge:
                response = refusal(request, 413, "too_large")
            except StoreError:
                request.app.logger.exception("The store failed")
                response = refusal(request, 503, "not_stored")
            # Not on the page itself: a link from another site arrives without the old cookie.
            if is_new and request.path == "/api/open":
                secure = public.scheme == "https"
                response.set_cookie(
                    _COOKIE,
                    cookie,
                    max_age=_COOKIE_AGE_S,
                    httponly=True,
                    samesite="Strict",
                    secure=secure,
                )
        response.headers.update(_HEADERS)
        return response

    return guarded
