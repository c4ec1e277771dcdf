import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("practice", "0002_mock_exams"),
    ]

    operations = [
        migrations.AddField(
            model_name="attempt",
            name="is_exam_form",
            field=models.BooleanField(default=False),
        ),
        migrations.AddField(
            model_name="attempt",
            name="working",
            field=models.TextField(default=""),
        ),
        migrations.CreateModel(
            name="SelfMark",
            fields=[
                ("id", models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name="ID")),
                ("created_at", models.DateTimeField(auto_now_add=True)),
                ("part", models.CharField(max_length=30)),
                ("criteria", models.JSONField()),
                ("share", models.FloatField()),
                (
                    "attempt",
                    models.ForeignKey(
                        on_delete=django.db.models.deletion.CASCADE, related_name="self_marks", to="practice.attempt"
                    ),
                ),
            ],
            options={
                "ordering": ["pk"],
            },
        ),
    ]
