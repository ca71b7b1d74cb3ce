import json
import os
import subprocess

import httpx
import pytest

from shaftwise.app.commands.serve import serve
from shaftwise.casefile.errors import InputError

ODD_NAME = "<img src=x onerror=alert(1)>/../#?&=насос"


@pytest.mark.parametrize(("host", "token"), [("0.0.0.0", None), ("::", ""), ("", None), ("plant.test", "short")])
def test_any_address_but_loopback_needs_a_token(tmp_path, monkeypatch, host, token):
    monkeypatch.setattr("socket.create_server", lambda *_, **__: pytest.fail("it went on to bind"))
    with pytest.raises(InputError, match="SHAFTWISE_TOKEN"):
        serve(tmp_path / "plant.db", host=host, token=token)


@pytest.fixture
def address(command, tmp_path):
    arguments = [command, "serve", "--db", tmp_path / "plant.db", "--port", "0"]
    environment = os.environ | {"SHAFTWISE_TOKEN": ""}
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, text=True, env=environment) as server:
        try:
            address = server.stderr.readline().split()[-1]
            assert address.startswith("http://127.0.0.1:")
            yield address
        finally:
            server.terminate()
        assert "Traceback" not in server.stderr.read()


def test_a_browser_goes_from_the_fleet_to_a_report_with_its_trends(page, address, example):
    odd = json.dumps({"machine": {"id": ODD_NAME, "shafts": [{"id": "main", "rpm": 1500}]}})
    with httpx.Client(base_url=address, timeout=120, trust_env=False) as client:
        client.post("api/captures", files=[("files", ("odd.json", odd))]).raise_for_status()
        client.post("api/captures", files=example("pump-outer-race")).raise_for_status()
        for day in range(1, 7):
            fields = {"machine": "pump-101", "point": "DE", "time": f"2024-03-0{day}"}
            client.post("api/captures", files=example("pump-sound")[1:2], data=fields).raise_for_status()
    requests, errors = [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(address)
    assert page.locator("#fleet tbody th").all_inner_texts() == ["pump-101", ODD_NAME]
    page.get_by_role("link", name="pump-101").click()
    assert "Outer race" in page.locator(".finding").first.inner_text()
    assert "raised" in page.locator("#events").inner_text()
    page.locator(".plot").first.scroll_into_view_if_needed()
    page.locator(".plot svg").first.wait_for()
    assert "2024-03-01" in page.locator("#figures").text_content()
    page.get_by_role("link", name="Fleet").click()
    page.get_by_role("link", name=ODD_NAME).click()
    assert page.locator("h1").inner_text() == ODD_NAME
    page.goto(f"{address}docs")
    assert "POST /api/captures" in page.locator("h2").all_inner_texts()
    assert not errors and all(url.startswith((address, "data:", "blob:")) for url in requests)
