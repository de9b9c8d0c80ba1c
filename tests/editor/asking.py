"""Asking an editor as its page does."""

import http.client
import json
from urllib.parse import urlencode, urlsplit

SMALL = """\
# A small job
format: 1
language: en
project: {title: Shed}
defaults:
  code: DE-2013
  service_class: 1
  load_duration: short
positions:
  - id: Z1
    type: custom
    steps:
      - given: V_d = 20 kN   # from the truss
      - calc: F_d = 1.5 * V_d

  - &notch
    id: A1
    type: notch
    material: GL24h
    b: 200 mm   # as delivered
    h: 600 mm
    h_ef: 400 mm
    x: 70 mm
    bearing_length: 120 mm
    V_d: from Z1.F_d
"""
SHARING = SMALL + "\n  - <<: *notch\n    id: A2\n    x: 80 mm\n"
BEAM = (
    SMALL[: SMALL.index("  - id: Z1")].replace("  load_duration: short\n", "")
    + """\
  - id: B1
    type: beam
    material: GL24h
    b: 200 mm
    h: 600 mm
    spans: [6 m]
    bearing_length: 200 mm
    lateral_restraint: continuous
    loads: [{action: permanent, q: 13 kN/m}]
"""
)
SCHEDULED = (
    SMALL
    + """
  - id: S
    type: notch
    table: notches.csv
    material: GL24h
    h: 600 mm
    h_ef: 400 mm
    x: 70 mm
    bearing_length: 120 mm
"""
)


class Client:
    def __init__(self, address, file):
        self.address, self.file, self.parts = address, file, urlsplit(address)

    @property
    def text(self):
        return self.file.read_text("utf-8")

    def request(self, method, path, body=None, headers=None):
        connection = http.client.HTTPConnection(self.parts.netloc, timeout=300)
        try:
            connection.request(method, path if path.startswith("/") else self.parts.path + path, body, headers or {})
            response = connection.getresponse()
            data = response.read()
            return response.status, json.loads(data) if "json" in response.getheader("Content-Type", "") else data
        finally:
            connection.close()

    def get(self, route, **query):
        status, answer = self.request("GET", f"api/{route}?{urlencode(query)}")
        assert status == 200, answer
        return answer

    def post(self, route, **keys):
        keys = {"version": self.get("document").get("version", "")} | keys
        return self.request("POST", f"api/{route}", json.dumps(keys))

    def do(self, route, **keys):
        status, answer = self.post(route, **keys)
        assert status == 200, answer
        return answer
