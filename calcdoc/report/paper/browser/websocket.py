"""As much of a WebSocket client (RFC 6455) as it takes to talk to a browser on this machine."""

import base64
import secrets
import socket

LOOPBACK = "127.0.0.1"
_LAST, _MASKED = 0x80, 0x80
_TEXT, _CLOSE, _PING, _PONG = 0x1, 0x8, 0x9, 0xA
# A length above 125 is announced by one of these, and follows in that many bytes.
_LONG_LENGTHS = {126: 2, 127: 8}


class WebSocket:
    """Every failure is an OSError."""

    def __init__(self, port: int, path: str, timeout: float) -> None:
        self._socket = socket.create_connection((LOOPBACK, port), timeout)
        self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._incoming = self._socket.makefile("rb")
        key = base64.b64encode(secrets.token_bytes(16)).decode()
        try:
            self._socket.sendall(
                f"GET {path} HTTP/1.1\r\nHost: {LOOPBACK}:{port}\r\nUpgrade: websocket\r\nConnection: Upgrade\r\n"
                f"Sec-WebSocket-Key: {key}\r\nSec-WebSocket-Version: 13\r\n\r\n".encode()
            )
            status = self._incoming.readline()
            if b" 101 " not in status:
                raise ConnectionError(status.decode("ascii", "replace").strip() or "no answer")
            while self._incoming.readline().strip():
                pass
        except OSError:
            self.close()
            raise

    def send(self, message: bytes, kind: int = _TEXT) -> None:
        size = len(message)
        short = size if size < 126 else 126 if size < 1 << 16 else 127
        long = size.to_bytes(_LONG_LENGTHS[short]) if short in _LONG_LENGTHS else b""
        # A mask keeps proxies from being misled. There is none here, so it may be zeros, which change nothing.
        self._socket.sendall(bytes((_LAST | kind, _MASKED | short)) + long + bytes(4) + message)

    def receive(self) -> bytes:
        pieces = []
        while True:
            first, size = self._read(2)
            if size in _LONG_LENGTHS:
                size = int.from_bytes(self._read(_LONG_LENGTHS[size]))
            kind, data = first & 0xF, self._read(size)
            if kind == _CLOSE:
                raise ConnectionError("connection closed")
            if kind == _PING:
                self.send(data, _PONG)
            elif kind != _PONG:
                pieces.append(data)
                if first & _LAST:
                    return b"".join(pieces)

    def _read(self, size: int) -> bytes:
        data = self._incoming.read(size)
        if len(data) < size:
            raise ConnectionError("connection closed")
        return data

    def close(self) -> None:
        self._incoming.close()
        self._socket.close()
