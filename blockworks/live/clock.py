from typing import Any


async def lifespan(scope: Any, receive: Any, send: Any) -> None:
    for _phase in ("startup", "shutdown"):
        await send({"type": (await receive())["type"] + ".complete"})
