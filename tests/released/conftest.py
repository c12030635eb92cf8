import lzma

import pytest

from assessments.instructor.classroom import log_followers
from blockworks.live import presence
from blockworks.ops import backups
from tests.assessments.practice.live_robots.live import forget_everything
from tests.blockworks.live.conftest import endings, wait  # noqa: F401
from tests.blockworks.ops.test_serving import manage
from tests.released.format_1 import FOLDER
from trainees.models import User


@pytest.fixture(scope="session")
def migrated(tmp_path_factory):
    """A backup of the released database, once today's code has migrated it in place."""
    data = tmp_path_factory.mktemp("released")
    (data / "blockworks.sqlite3").write_bytes(lzma.decompress((FOLDER / "database.sqlite3.xz").read_bytes()))
    for command in (["migrate"], ["backup", data / "migrated.zip"]):
        done = manage(data, *command)
        assert done.returncode == 0, done.stderr
    return data / "migrated.zip"


@pytest.fixture
def instructor(transactional_db, migrated, client, monkeypatch):
    """Fills the test database with the released data, and signs its instructor in."""
    monkeypatch.setattr(presence, "_sockets", {})
    backups.restore(migrated, replace=True)
    client.force_login(user := User.objects.get(staff_number="I1"))
    yield user
    # The same runs come back in the next test.
    forget_everything()
    log_followers.forget()
