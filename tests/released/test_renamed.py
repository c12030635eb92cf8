from importlib import import_module

import pytest

from blockworks.moved_names import RENAMED


@pytest.mark.parametrize("module", RENAMED)
def test_each_old_name_is_found_and_no_other(module):
    found = import_module(module)
    assert [old for old in RENAMED[module] if not hasattr(found, old)] == []
    assert not hasattr(found, "never_released")


def test_a_name_that_left_its_module_is_todays_object():
    from assessments.common.errors import ActionError
    from assessments.exams.sitting import Refused

    assert Refused is ActionError
