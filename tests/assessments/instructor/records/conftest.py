import pytest

from tests.assessments.instructor.records.school import School


@pytest.fixture
def school(db, client):
    made = School()
    client.force_login(made.instructor)
    return made
