import stat
from zipfile import ZipFile

from tests.blockworks.ops.test_serving import manage

FILL = """
from assessments.instructor.records.models import Batch
from tests.assessments.instructor.records.sample_class import SampleClass
sample = SampleClass()
sample.exam(sample.trainee("T1", "आशा"))
Batch.objects.create(group=sample.group, seats=[1], pdf=bytes(range(256)))
"""
CARRY_ON = """
from assessments.instructor.records.models import Batch
from blockworks.register import book
from tests.assessments.instructor.records.sample_class import SampleClass, User, Class
sample = SampleClass.__new__(SampleClass)
sample.group, sample.instructor = Class.objects.get(), User.objects.get(staff_number="I1")
sample.exam(sample.trainee("T2"))
seat = User.objects.get(name="आशा").seats.get()
print(bytes(Batch.objects.get().pdf) == bytes(range(256)), "Balance 17" in repr(book.of(seat.run, "X")))
"""


def contents(path):
    with ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_a_laptops_data_moves_to_postgresql_and_back_unchanged(tmp_path, new_database):
    def done(*arguments, **env):
        result = manage(tmp_path / "data", *arguments, **env)
        assert result.returncode == 0, result.stderr
        return result.stdout

    def refused(*arguments, **env):
        result = manage(tmp_path / "data", *arguments, **env)
        assert result.returncode == 1 and "Traceback" not in result.stderr, result.stderr
        return result.stderr

    institute = {"DATABASE_URL": new_database()}
    first, moved, later, back, torn = (tmp_path / f"{n}.zip" for n in range(5))
    assert "never been used" in refused("backup", first)
    done("migrate")
    done("shell", "-c", FILL)
    done("backup", first)
    assert stat.S_IMODE(first.stat().st_mode) == 0o600
    assert "exists already" in refused("backup", first)

    done("restore", first, **institute)
    done("backup", moved, **institute)
    assert contents(moved) == contents(first)
    # New rows need ids beyond the restored ones.
    assert done("shell", "-v", "0", "-c", CARRY_ON, **institute) == "True True\n"

    assert "--replace" in refused("restore", first, **institute)
    with ZipFile(torn, "w") as archive:
        for name, rows in (contents(first) | {"assessments.attempt.jsonl": b""}).items():
            archive.writestr(name, rows)
    assert "Nothing was changed" in refused("restore", torn, "--replace", **institute)
    done("backup", later, **institute)
    assert b'"T2"' in contents(later)["trainees.user.jsonl"]

    done("restore", later, "--replace")
    done("backup", back)
    assert contents(back) == contents(later)
