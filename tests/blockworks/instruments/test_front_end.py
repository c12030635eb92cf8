"""An instrument's drawing stands on its own folder and on the shared files, and on nothing else."""

import re

import pytest

from blockworks import instruments
from blockworks.site import paths


def sources(*folders):
    found = [
        path for folder in folders for kind in ("js", "css", "html") for path in folder.rglob(f"*.{kind}")
    ]
    assert found
    return found


@pytest.mark.parametrize("family", instruments.families().values(), ids=lambda family: family.id)
def test_no_script_style_or_template_outside_its_folder_names_an_instrument(family):
    others = [each.folder for each in instruments.families().values() if each.id != family.id]
    name = re.compile(rf"\b({family.id}|{family.folder.name})\b")
    outside = sources(paths.STATIC, paths.TEMPLATES, *others)
    assert [str(path) for path in outside if name.search(path.read_text())] == []
