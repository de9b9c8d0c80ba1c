"""Serves the report and the page around it, to this machine alone. It reads no file."""

import contextlib
import json
import sys
import threading
from collections.abc import Iterator
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.resources import files
from socketserver import TCPServer

from calcdoc.watch.watcher import Watcher

LOOPBACK = "127.0.0.1"
LONGEST_WAIT = 20.0
_SHELL_POLICY = "default-src 'self'; style-src 'unsafe-inline'; img-src data:; font-src data:; frame-ancestors 'none'"
_REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; frame-ancestors 'self'"


class _Server(ThreadingHTTPServer):
    # On Windows this would let two servers have one port, and either of them answer.
    allow_reuse_address = sys.platform != "win32"

    def server_bind(self) -> None:
        """`HTTPServer` would look up the machine's name, which can take half a minute on macOS."""
        TCPServer.server_bind(self)
        self.server_name, self.server_port = LOOPBACK, self.socket.getsockname()[1]


@contextlib.contextmanager
def serving(watcher: Watcher, port: int) -> Iterator[str]:
    """Yields the address."""
    shell, script = ((files(__package__) / name).read_text("utf-8") for name in ("shell.html", "refresh.js"))

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self) -> None:
            path, _, version = self.path.partition("?after=")
            # A foreign site can point its own name at this machine, but not change the name that it asks for.
            if self.headers.get("Host", "").partition(":")[0] not in (LOOPBACK, "localhost"):
                self.send_error(HTTPStatus.FORBIDDEN)
            elif path == "/":
                self.answer("text/html", shell)
            elif path == "/refresh.js":
                self.answer("text/javascript", script)
            elif path == "/report":
                self.answer("text/html", watcher.state.html, _REPORT_POLICY)
            elif path == "/state" and version.isascii() and version.isdigit() and len(version) < 10:
                state = watcher.state_after(int(version), LONGEST_WAIT)
                self.answer("application/json", json.dumps({"version": state.version, "error": state.error}))
            else:
                self.send_error(HTTPStatus.NOT_FOUND)

        def answer(self, media: str, text: str, policy: str = _SHELL_POLICY) -> None:
            body = text.encode()
            with contextlib.suppress(ConnectionError):
                self.send_response(HTTPStatus.OK)
                self.send_header("Content-Type", f"{media}; charset=utf-8")
                self.send_header("Content-Length", str(len(body)))
                self.send_header("Content-Security-Policy", policy)
                self.send_header("Cache-Control", "no-store")
                self.end_headers()
                self.wfile.write(body)

        def log_message(self, format: str, *args: object) -> None:
            """Requests are not worth a line."""

    with _Server((LOOPBACK, port), Handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://{LOOPBACK}:{server.server_port}/"
        finally:
            server.shutdown()
