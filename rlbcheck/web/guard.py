"""Blocks cross-origin requests and DNS rebinding, so that other sites cannot use the page."""

import ipaddress
import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([a-z0-9.-]+))(?::\d{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


class Guard:
    def __init__(self, app: ASGIApp, host: str) -> None:
        self._app = app
        self._names = {"localhost", host.lower()}
        self._is_private = host == "localhost" or bool((address := _address(host)) and address.is_loopback)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        if scope["type"] == "lifespan" or self._is_allowed(Headers(scope=scope)):
            await self._app(scope, receive, send_guarded)
        else:
            refused = PlainTextResponse("Open this page at the address that rlbcheck printed.", 403)
            await refused(scope, receive, send_guarded)

    def _is_allowed(self, headers: Headers) -> bool:
        host = headers.get("host", "").lower()
        if (
            not (match := _HOST.fullmatch(host))
            or headers.get("origin", f"http://{host}") != f"http://{host}"
        ):
            return False
        # Another site can point its own domain at this computer, but cannot use an IP address as its host.
        name = match[1] or match[2]
        address = _address(name)
        return name in self._names or bool(address and (address.is_loopback or not self._is_private))


def _address(name: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(name)
    except ValueError:
        return None
