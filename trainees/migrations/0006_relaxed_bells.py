from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("trainees", "0005_language"),
    ]

    operations = [
        migrations.AddField(
            model_name="user",
            name="relaxed_bells",
            field=models.BooleanField(default=False, editable=False),
        ),
    ]
