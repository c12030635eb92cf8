from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.crash.institute import Institute


@pytest.fixture(scope="module")
def institute(tmp_path_factory):
    """A test that stops a part of it starts that part again."""
    with Institute() as institute:
        yield institute.open(tmp_path_factory.mktemp("institute"))
        print(*(web.output[-6000:] for web in institute.webs), institute.worker.log.read_text()[-6000:])


@pytest.fixture(scope="module", autouse=True)
def _idle_from_the_start(request):
    if any("left_alone" in item.fixturenames for item in request.session.items):
        request.getfixturevalue("left_alone")


@pytest.fixture(scope="module")
def left_alone(tmp_path_factory):
    """A pair on servers that nobody kills. Their idle minute passes while the other tests run."""

    def sit_down(folder):
        x, y = quiet.open(folder, webs=1, worker=False).pair()
        y.hear_up_to(x.act("key", "in"))
        return x, y, quiet.log(x.run_id)[-1].wall

    with Institute() as quiet, ThreadPoolExecutor(1) as thread:
        yield thread.submit(sit_down, tmp_path_factory.mktemp("quiet"))
