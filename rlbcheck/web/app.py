"""The page's routes. Each request is self-contained, and none names a file on the server."""

from collections.abc import Awaitable, Callable, Sequence

from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, JSONResponse, Response
from starlette.routing import Route

from rlbcheck.engine.rules import RuleSet
from rlbcheck.files.office_file import Office
from rlbcheck.parsing.files import MOST_BYTES, too_large
from rlbcheck.parsing.problems import InputError, printable
from rlbcheck.resources import REPORTS
from rlbcheck.web.guard import Guard
from rlbcheck.web.handlers import Handlers, is_ifc, problems_html

MOST_MODEL_BYTES = 100_000_000
_DOWNLOADS = {"building.yaml": "application/yaml", "report.pdf": "application/pdf"}


class _TooLargeError(InputError):
    pass


def application(
    rule_sets: Sequence[RuleSet] | None = None, host: str = "127.0.0.1", office: Office | None = None
) -> Starlette:
    handlers = Handlers(rule_sets, office)
    page, script = handlers.page(), (REPORTS / "web" / "page.js").read_bytes()

    def opened(request: Request, content: bytes) -> Response:
        return JSONResponse(handlers.open(content, _file_name(request)))

    def checked(request: Request, content: bytes) -> Response:
        return JSONResponse(handlers.check(content, request.query_params.getlist("rules")))

    def downloaded(request: Request, content: bytes) -> Response:
        name = request.url.path.rpartition("/")[2]
        file = printable(request.query_params.get("file", ""))[-200:] or None
        made = handlers.download(content, request.query_params.getlist("rules"), name, file)
        return Response(
            made, 200, {"Content-Disposition": f'attachment; filename="{name}"'}, _DOWNLOADS[name]
        )

    routes = [
        Route("/", lambda request: HTMLResponse(page)),
        Route("/page.js", lambda request: Response(script, media_type="text/javascript")),
        Route(
            "/terrace",
            _post_endpoint(lambda request, content: JSONResponse(handlers.new_terrace())),
            methods=["POST"],
        ),
        Route("/open", _post_endpoint(opened), methods=["POST"]),
        Route("/check", _post_endpoint(checked), methods=["POST"]),
        *(Route(f"/download/{name}", _post_endpoint(downloaded), methods=["POST"]) for name in _DOWNLOADS),
    ]
    return Starlette(routes=routes, middleware=[Middleware(Guard, host=host)])


def _file_name(request: Request) -> str:
    """Used only as a label in messages, and for its extension."""
    return printable(request.query_params.get("name", "building"))[-200:]


def _post_endpoint(answer: Callable[[Request, bytes], Response]) -> Callable[[Request], Awaitable[Response]]:
    async def endpoint(request: Request) -> Response:
        try:
            return await run_in_threadpool(answer, request, await _body(request))
        except InputError as error:
            return JSONResponse(
                {"result": problems_html(error)}, 413 if isinstance(error, _TooLargeError) else 422
            )
        except ClientDisconnect:
            return Response(status_code=400)

    return endpoint


async def _body(request: Request) -> bytes:
    name = _file_name(request)
    most = MOST_MODEL_BYTES if request.url.path == "/open" and is_ifc(name) else MOST_BYTES
    content = bytearray()
    async for chunk in request.stream():
        content += chunk
        if len(content) > most:
            raise _TooLargeError(too_large(name, most).problems)
    return bytes(content)
