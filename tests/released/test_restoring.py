import json
from zipfile import ZipFile

import pytest

from assessments.models import Attempt
from blockworks.ops import backups
from tests.blockworks.ops.test_backups import contents
from tests.blockworks.ops.test_serving import manage
from tests.released.format_1 import BACKUP, MARKS, attempt_of, marks_now
from trainees.models import User


def altered(path, files):
    with ZipFile(path, "w") as archive:
        for name, rows in (contents(BACKUP) | files).items():
            archive.writestr(name, rows)
    return path


def test_the_released_backup_restores_to_what_migrating_its_database_gives(
    transactional_db, migrated, tmp_path
):
    rows = backups.restore(BACKUP, replace=False)
    assert rows == sum(backups.readable(BACKUP).rows.values())
    assert marks_now() == MARKS
    assert set(Attempt.objects.values_list("scorer", "void")) == {(1, False)}
    assert [attempt_of(name).cause for name in ("one beat", "failure")] == ["unfinished", ""]
    backups.write(tmp_path / "again.zip")
    assert contents(tmp_path / "again.zip") == contents(migrated)
    assert User.objects.create_user("T3", name="Newcomer").pk > 3


def test_a_torn_older_backup_changes_nothing_and_leaves_no_copy(transactional_db, tmp_path, settings):
    User.objects.create_user("K1", name="Kept")
    before = set(settings.DATA.iterdir())
    with pytest.raises(backups.BackupError, match=r"rows are missing.*Nothing was changed"):
        backups.restore(altered(tmp_path / "torn.zip", {"review.amendment.jsonl": b""}), replace=True)
    assert User.objects.get().name == "Kept"
    assert not [path for path in set(settings.DATA.iterdir()) - before if path.is_dir()]


@pytest.mark.parametrize("later", ["schema", "format"])
def test_a_later_releases_backup_is_refused_before_a_database_is_made(tmp_path, later):
    manifest = json.loads(contents(BACKUP)[backups.MANIFEST])
    manifest[later] += {"schema": ["assessments.9999_not_yet_written"], "format": backups.FORMAT}[later]
    path = altered(tmp_path / "later.zip", {backups.MANIFEST: json.dumps(manifest)})
    refused = manage(tmp_path / "data", "restore", path, "--replace")
    assert refused.returncode == 1 and "made by a later version" in refused.stderr
    assert not (tmp_path / "data" / "blockworks.sqlite3").exists()
