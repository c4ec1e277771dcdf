import shutil

import pytest

from tests.support import running_server


@pytest.fixture(scope="session")
def demo_server(tmp_path_factory, prepared_data):
    data = shutil.copytree(prepared_data, tmp_path_factory.mktemp("browser") / "data")
    with running_server(data, "--demo", "--no-worker") as server:
        yield server


@pytest.fixture
def site(demo_server):
    return demo_server.url
