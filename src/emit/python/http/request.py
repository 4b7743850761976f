"""A request as ASGI gives it."""

from __future__ import annotations

from collections.abc import Awaitable, Callable, Mapping, MutableMapping
from typing import Any

from .refusal import Refusal

Message = MutableMapping[str, Any]
Receive = Callable[[], Awaitable[Message]]
Send = Callable[[Message], Awaitable[None]]


class Request:
    """What an implementation may need to know besides the checked parts."""

    def __init__(self, scope: Message, receive: Receive) -> None:
        self.scope = scope
        """ASGI's scope, with whatever middleware has put there."""
        self.method: str = scope["method"]
        self.headers: Mapping[str, str] = _headers_of(scope)
        """By their names in lower case. One that is repeated is joined into one."""
        self._receive = receive

    async def disconnected(self) -> None:
        """Waits until the caller has gone, for work that should end then."""
        while (await self._receive())["type"] != "http.disconnect":
            pass


def _headers_of(scope: Message) -> dict[str, str]:
    texts: dict[str, list[str]] = {}
    for name, value in scope["headers"]:
        text = value.decode("latin-1").strip(" \t")
        texts.setdefault(name.decode("latin-1").lower(), []).append(text)
    return {
        name: ("; " if name == "cookie" else ", ").join(values)
        for name, values in texts.items()
    }


async def read_up_to(request: Request, receive: Receive, max_bytes: int) -> bytes:
    too_large = Refusal(413, "too-large", f"the body is larger than {max_bytes} bytes")
    announced = request.headers.get("content-length", "")
    if announced.isdecimal() and float(announced) > max_bytes:
        raise too_large
    body = bytearray()
    while True:
        message = await receive()
        if message["type"] == "http.disconnect":
            raise Refusal(400, "unexpected-end", "the body broke off", path=["body"])
        body += message.get("body", b"")
        if len(body) > max_bytes:
            raise too_large
        if not message.get("more_body"):
            return bytes(body)
