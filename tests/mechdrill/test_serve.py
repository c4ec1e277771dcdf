import os
import re
import signal
import subprocess
from urllib.error import HTTPError, URLError
from urllib.request import ProxyHandler, build_opener

import pytest

from tests.support import COMMAND, clean_environment, running_server


def get(url):
    with build_opener(ProxyHandler({})).open(url, timeout=30) as response:
        return response.read().decode()


def test_a_fresh_install_serves_and_stops_cleanly(tmp_path):
    data = tmp_path / "資料 folder"
    with running_server(data) as server:
        assert server.url.startswith("http://127.0.0.1:")
        assert "ok" in get(server.url + "/healthz")
        home = get(server.url)
        assert "題庫" in home
        assert "power-screw" in home
        assert "題目格式" in get(server.url + "/question-format/")
        assert "建立管理員帳號" in get(re.search(r"\S+/setup/\S+", server.banner)[0])
        for asset in (
            "mechdrill/site.css",
            "mechdrill/maths-font.css",
            "drf_spectacular_sidecar/swagger-ui-dist/swagger-ui.css",
        ):
            assert get(f"{server.url}/static/{asset}")
        with pytest.raises(HTTPError) as missing:
            get(server.url + "/nowhere/")
        assert "DEBUG" not in missing.value.read().decode()

        port = server.url.rpartition(":")[2]
        second = subprocess.run(
            [COMMAND, "serve", "--port", port],
            env=clean_environment(data),
            capture_output=True,
            text=True,
            timeout=60,
        )
        assert second.returncode == 1
        assert "cannot listen" in second.stderr

        server.process.send_signal(signal.SIGTERM)
        assert server.process.wait(30) == 0
        assert server.later_output() == ""
    with pytest.raises(URLError):
        get(server.url)
    key = (data / "secret_key").read_text()
    assert (data / "secret_key").stat().st_mode & 0o077 == 0

    with running_server(data, "--demo") as server:
        assert "demo-instructor" in get(re.search(r"\S+/enter/\S+", server.banner)[0])
        os.killpg(server.process.pid, signal.SIGINT)  # Ctrl-C reaches the whole group.
        assert server.process.wait(30) == 0
        assert server.later_output() == ""
    assert (data / "secret_key").read_text() == key
