from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("assessments", "0002_repeat")]

    operations = [
        migrations.AddField("attempt", "began", models.BooleanField(default=True)),
        migrations.AddField("attempt", "void", models.BooleanField(default=False)),
        migrations.AddField("attempt", "cause", models.CharField(blank=True, default="", max_length=20)),
        migrations.AddField("attempt", "scorer", models.PositiveSmallIntegerField(default=1)),
    ]
