from typing import Any

from django.db import migrations


def fill(apps: Any, schema_editor: Any) -> None:
    """Every result so far is the first scorer's, which knew no void attempt and no vital step."""
    attempts = apps.get_model("assessments", "Attempt").objects.using(schema_editor.connection.alias)
    attempts.filter(result__began=False).update(began=False)
    failed = attempts.filter(passed=False)
    failed.filter(criticals__gt=0).update(cause="critical")
    failed.filter(criticals=0, finished=False).update(cause="unfinished")
    failed.filter(criticals=0, finished=True).update(cause="pass-mark")


class Migration(migrations.Migration):
    # Apart from the new columns, since PostgreSQL may refuse to alter a table and its rows in one transaction.
    dependencies = [("assessments", "0003_attempt_standing")]

    operations = [migrations.RunPython(fill, migrations.RunPython.noop)]
