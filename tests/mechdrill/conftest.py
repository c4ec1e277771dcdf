import pytest

from tests.support import running_server


@pytest.fixture(scope="session")
def demo_server(tmp_path_factory):
    with running_server(tmp_path_factory.mktemp("browser") / "data", "--demo", "--no-worker") as server:
        yield server


@pytest.fixture
def site(demo_server):
    return demo_server.url
