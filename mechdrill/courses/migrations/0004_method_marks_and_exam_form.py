from typing import Any

import django.core.validators
from django.db import migrations, models


def keep_their_policy(apps: Any, schema_editor: Any) -> None:
    """Quizzes that were set before these settings are marked as they were."""
    apps.get_model("courses", "Quiz").objects.update(method_share=0, part_marks=False)


class Migration(migrations.Migration):
    dependencies = [
        ("courses", "0003_start_code"),
    ]

    operations = [
        migrations.AddField(
            model_name="quiz",
            name="accepted_terms",
            field=models.JSONField(default=dict, editable=False),
        ),
        migrations.AddField(
            model_name="quiz",
            name="is_exam_form",
            field=models.BooleanField(
                default=False,
                help_text="Calculations ask only what an examiner would, and quote no formula that must be recalled.",
                verbose_name="Exam form",
            ),
        ),
        migrations.AddField(
            model_name="quiz",
            name="method_share",
            field=models.PositiveSmallIntegerField(
                blank=True,
                default=50,
                help_text="Of a wrong or blank part, for the steps that the student's own working reaches. 0: no method marks.",
                validators=[django.core.validators.MinValueValidator(0), django.core.validators.MaxValueValidator(100)],
                verbose_name="Working earns at most (percent)",
            ),
        ),
        migrations.AddField(
            model_name="quiz",
            name="part_marks",
            field=models.BooleanField(default=True, verbose_name="Selections and drawings earn part marks"),
        ),
        migrations.RunPython(keep_their_policy, migrations.RunPython.noop),
    ]
