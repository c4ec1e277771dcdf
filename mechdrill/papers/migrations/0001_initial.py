import django.db.models.deletion
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('courses', '0001_initial'),
    ]

    operations = [
        migrations.CreateModel(
            name='PrintedPaper',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('code', models.CharField(max_length=8, unique=True)),
                ('batch', models.UUIDField(db_index=True)),
                ('number', models.PositiveIntegerField()),
                ('questions', models.JSONField()),
                ('member', models.ForeignKey(null=True, on_delete=django.db.models.deletion.CASCADE, related_name='+', to='courses.member')),
                ('quiz', models.ForeignKey(null=True, on_delete=django.db.models.deletion.CASCADE, related_name='printed_papers', to='courses.quiz')),
            ],
            options={
                'constraints': [models.UniqueConstraint(fields=('batch', 'number'), name='paper_once')],
            },
        ),
    ]
