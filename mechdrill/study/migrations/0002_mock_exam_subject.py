from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [("study", "0001_initial")]

    operations = [
        # Every earlier mock exam was of this subject.
        migrations.AddField("mockexam", "subject", models.CharField(default="machine-design", max_length=80), preserve_default=False),
    ]
