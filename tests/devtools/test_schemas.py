import json
from functools import cache

import fastjsonschema
import pytest

from assessments import checks
from blockworks.datafiles import ROOT, plain, read
from devtools import schemas

TABLE = ROOT / "blockworks/instruments/daido/tables/cancel-midway.yaml"


@cache
def validator(kind):
    return fastjsonschema.compile(
        json.loads((schemas.FOLDER / f"{kind}.json").read_bytes()), use_default=False
    )


def test_the_schemas_are_up_to_date():
    written = {path.name: path.read_text(encoding="utf-8") for path in schemas.FOLDER.glob("*.json")}

    assert written == schemas.files(), "Run `manage.py schemas`."


def test_every_data_file_fits_its_schema():
    for path, kind in checks.data_files().items():
        validator(kind.name)(plain(read(path)), name_prefix=path.name)


@pytest.mark.parametrize(
    "item", [{"step": "1", "text": "Ring.", "witin": 5}, {"take": "cancel", "form": "1"}]
)
def test_a_schema_refuses_a_misspelt_key(item):
    with pytest.raises(fastjsonschema.JsonSchemaValueException):
        validator("table")({**plain(read(TABLE)), "steps": [item]})


def test_the_editor_is_given_the_right_schema_for_every_file():
    globs = json.loads((ROOT / ".vscode/settings.json").read_bytes())["yaml.schemas"]
    given = [(path, schema) for schema, some in globs.items() for glob in some for path in ROOT.glob(glob)]

    assert sorted(given) == sorted(
        (path, f"./schemas/{kind.name}.json") for path, kind in checks.data_files().items()
    )
