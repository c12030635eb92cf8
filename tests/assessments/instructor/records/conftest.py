import pytest

from tests.assessments.instructor.records.sample_class import SampleClass


@pytest.fixture
def sample(db, client):
    made = SampleClass()
    client.force_login(made.instructor)
    return made
