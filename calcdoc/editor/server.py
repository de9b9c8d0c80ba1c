"""Serves the page and its requests, to this machine alone."""

import secrets
import socket
from collections.abc import Awaitable, Callable
from importlib.resources import files

import uvicorn
from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Mount, Route

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language, Text
from calcdoc.editor import routes, uploads
from calcdoc.editor.calculator import Superseded
from calcdoc.editor.failures import message_of
from calcdoc.editor.guard import LOOPBACK, Guard
from calcdoc.editor.renaming import LeftBehind
from calcdoc.editor.values import Inherited, Shared
from calcdoc.editor.workplace import Workplace
from calcdoc.project.editing.source import ChangedMeanwhile
from calcdoc.project.faults import InputError
from calcdoc.project.files import LARGEST_FILE
from calcdoc.project.loading import LARGEST_PROJECT_FILE
from calcdoc.report.fonts import FILES, face, font_face_rule

_MEDIA = {"html": "text/html", "js": "text/javascript", "css": "text/css", "svg": "image/svg+xml"}
_KINDS: dict[type[Exception], str] = {
    ChangedMeanwhile: "conflict",
    Shared: "shared",
    Inherited: "inherited",
    LeftBehind: "left",
}
Endpoint = Callable[[Request], Awaitable[Response]]


class Server:
    """It listens from the start, so its `address` can be opened before it runs."""

    def __init__(self, workplace: Workplace, port: int) -> None:
        self._workplace, self._page = workplace, _page()
        self._socket, token = socket.create_server((LOOPBACK, port)), secrets.token_urlsafe(24)
        # An answer's body would otherwise wait 40 ms for its head to be acknowledged.
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        port = self._socket.getsockname()[1]
        self.address = f"http://{LOOPBACK}:{port}/{token}/"
        own = [
            Route("/api/upload", _answering(self._upload), methods=["POST"]),
            Route("/api/{name}", _answering(self._ask), methods=["GET", "POST"]),
            Route("/report.pdf", _answering(self._pdf)),
            Route("/{name:path}", self._file),
        ]
        app = Guard(Starlette(routes=[Mount(f"/{token}", routes=own)]), token, port)
        config = uvicorn.Config(
            app, log_level="warning", lifespan="off", ws="none", proxy_headers=False, timeout_graceful_shutdown=2
        )
        self._server = uvicorn.Server(config)

    def run(self) -> None:
        self._server.run([self._socket])

    def stop(self) -> None:
        self._server.should_exit = True

    async def _file(self, request: Request) -> Response:
        found = self._page.get(request.path_params["name"] or "index.html")
        return Response(found[0], media_type=found[1]) if found else Response(status_code=404)

    async def _pdf(self, request: Request) -> Response:
        pdf = self._workplace.project.jobs.pdf
        return Response(pdf, media_type="application/pdf") if pdf else Response(status_code=404)

    async def _ask(self, request: Request) -> Response:
        changes = request.method == "POST"
        if not (route := (routes.CHANGING if changes else routes.READING).get(request.path_params["name"])):
            return Response(status_code=404)
        if changes:
            asked = routes.Asked.model_validate_json(await _body(request, LARGEST_PROJECT_FILE))
            asked.lang = _language(request)
        else:
            asked = routes.Asked.model_validate(dict(request.query_params))
        return JSONResponse(await run_in_threadpool(route, self._workplace, asked))

    async def _upload(self, request: Request) -> Response:
        project, data = self._workplace.project, await _body(request, LARGEST_FILE)

        def store() -> str:
            with project.calculator.ahead():
                return uploads.stored(project.session.file.parent, request.query_params.get("name", ""), data)

        return JSONResponse(await run_in_threadpool(store))


def _page() -> dict[str, tuple[bytes, str]]:
    """All that is served, by name. No request's path reaches the disk."""
    own = ((file, _MEDIA.get(file.name.rpartition(".")[2])) for file in (files(__package__) / "page").iterdir())
    page = {file.name: (file.read_bytes(), media) for file, media in own if media}
    page |= {f"{name}.ttf": (face(name).data, "font/ttf") for name in FILES}
    return page | {"fonts.css": ("\n".join(font_face_rule(name, f"{name}.ttf") for name in FILES).encode(), "text/css")}


def _language(request: Request) -> Language:
    return "de" if request.query_params.get("lang") == "de" else "en"


async def _body(request: Request, most: int) -> bytes:
    """What is too much is read and dropped, since a browser hears no answer while it sends."""
    body = bytearray()
    async for piece in request.stream():
        body += piece[: most + 1 - len(body)]
    if len(body) > most:
        text = Text("Mehr als {most} MB sind nicht möglich.", "More than {most} MB are not possible.")
        raise Refusal(text.format(most=most // 1_000_000))
    return bytes(body)


def _answering(endpoint: Endpoint) -> Endpoint:
    async def answer(request: Request) -> Response:
        try:
            return await endpoint(request)
        except Superseded:
            return JSONResponse({"kind": "superseded", "message": ""}, 409)
        except ValidationError as error:
            return JSONResponse({"kind": "refused", "message": error.errors()[0]["msg"]}, 400)
        except Exception as error:
            kind = _KINDS.get(type(error), "refused")
            status = 409 if kind != "refused" else 422 if isinstance(error, Refusal | InputError | OSError) else 500
            return JSONResponse({"kind": kind, "message": message_of(error, _language(request))}, status)

    return answer
