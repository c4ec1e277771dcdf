import mechdrill.courses.models
import django.core.validators
import django.db.models.deletion
import uuid
from django.conf import settings
from django.db import migrations, models


class Migration(migrations.Migration):

    initial = True

    dependencies = [
        ('practice', '0001_initial'),
        ('questions', '0001_initial'),
        migrations.swappable_dependency(settings.AUTH_USER_MODEL),
    ]

    operations = [
        migrations.CreateModel(
            name='Course',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('title', models.CharField(max_length=100, verbose_name='Course title')),
                ('code', models.CharField(default=mechdrill.courses.models.new_code, editable=False, max_length=8, unique=True)),
                ('time_zone', models.CharField(default='Asia/Taipei', max_length=64, validators=[mechdrill.courses.models.validate_zone], verbose_name='Time zone')),
                ('is_joinable', models.BooleanField(default=True, verbose_name='Students may join by the code')),
            ],
        ),
        migrations.CreateModel(
            name='CourseQuestion',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('course', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='questions', to='courses.course')),
                ('stored', models.OneToOneField(on_delete=django.db.models.deletion.PROTECT, related_name='in_course', to='questions.storedquestion')),
            ],
            options={
                'ordering': ['-pk'],
            },
        ),
        migrations.CreateModel(
            name='Member',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('role', models.CharField(choices=[('instructor', 'Instructor'), ('assistant', 'Assistant'), ('student', 'Student')], default='student', max_length=12)),
                ('student_id', models.CharField(blank=True, max_length=40, verbose_name='Student ID')),
                ('name', models.CharField(max_length=100, verbose_name='Name')),
                ('email', models.EmailField(blank=True, max_length=254)),
                ('is_from_roster', models.BooleanField(default=False)),
                ('is_active', models.BooleanField(default=True)),
                ('course', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='members', to='courses.course')),
                ('user', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='memberships', to=settings.AUTH_USER_MODEL)),
            ],
            options={
                'ordering': ['student_id', 'pk'],
            },
        ),
        migrations.CreateModel(
            name='Quiz',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('title', models.CharField(max_length=100, verbose_name='Quiz title')),
                ('is_published', models.BooleanField(default=False)),
                ('opens_at', models.DateTimeField(blank=True, help_text='Empty: as soon as it is published.', null=True, validators=[mechdrill.courses.models.validate_year], verbose_name='Opens')),
                ('closes_at', models.DateTimeField(blank=True, null=True, validators=[mechdrill.courses.models.validate_year], verbose_name='Closes')),
                ('time_limit', models.PositiveIntegerField(blank=True, help_text="From the student's start, over all tries. Empty: none.", null=True, validators=[django.core.validators.MinValueValidator(1), django.core.validators.MaxValueValidator(527040)], verbose_name='Time limit (minutes)')),
                ('tries', models.PositiveSmallIntegerField(default=1, help_text='The numbers stay the same, and each part counts by its best try.', validators=[django.core.validators.MinValueValidator(1), django.core.validators.MaxValueValidator(100)], verbose_name='Tries')),
                ('late_minutes', models.PositiveIntegerField(default=0, validators=[django.core.validators.MinValueValidator(0), django.core.validators.MaxValueValidator(527040)], verbose_name='Accept late work for (minutes)')),
                ('late_deduction', models.PositiveSmallIntegerField(default=20, validators=[django.core.validators.MinValueValidator(0), django.core.validators.MaxValueValidator(100)], verbose_name='Late deduction (percent)')),
                ('follow_through_share', models.PositiveSmallIntegerField(default=80, validators=[django.core.validators.MinValueValidator(0), django.core.validators.MaxValueValidator(100)], verbose_name='Follow-through earns (percent)')),
                ('missing_unit_deduction', models.PositiveSmallIntegerField(blank=True, help_text='Empty: an answer without its unit cannot be read.', null=True, validators=[django.core.validators.MinValueValidator(0), django.core.validators.MaxValueValidator(100)], verbose_name='Missing-unit deduction (percent)')),
                ('verdicts', models.CharField(choices=[('at_once', 'At once'), ('after_close', 'After the quiz has closed for everyone'), ('withheld', 'Not until I change this')], default='at_once', max_length=12, verbose_name='Show verdicts')),
                ('solutions', models.CharField(choices=[('at_once', 'At once'), ('after_close', 'After the quiz has closed for everyone'), ('withheld', 'Not until I change this')], default='after_close', help_text='Never before the student has finished.', max_length=12, verbose_name='Show solutions')),
                ('course', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='quizzes', to='courses.course')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='Extension',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('closes_at', models.DateTimeField(blank=True, null=True, validators=[mechdrill.courses.models.validate_year], verbose_name='Closes')),
                ('extra_minutes', models.PositiveIntegerField(default=0, validators=[django.core.validators.MinValueValidator(0), django.core.validators.MaxValueValidator(527040)], verbose_name='Extra minutes')),
                ('extra_tries', models.PositiveSmallIntegerField(default=0, validators=[django.core.validators.MinValueValidator(0), django.core.validators.MaxValueValidator(100)], verbose_name='Extra tries')),
                ('member', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='courses.member', verbose_name='Student')),
                ('quiz', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='extensions', to='courses.quiz')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='QuizItem',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('picks', models.PositiveSmallIntegerField(default=1)),
                ('marks', models.FloatField()),
                ('quiz', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='items', to='courses.quiz')),
                ('versions', models.ManyToManyField(related_name='+', to='questions.questionversion')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.CreateModel(
            name='Allotment',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveSmallIntegerField()),
                ('givens', models.JSONField()),
                ('seed', models.BigIntegerField(null=True)),
                ('fingerprint', models.CharField(max_length=32)),
                ('version', models.ForeignKey(on_delete=django.db.models.deletion.PROTECT, related_name='+', to='questions.questionversion')),
                ('member', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='courses.member')),
                ('quiz', models.ForeignKey(db_index=False, on_delete=django.db.models.deletion.CASCADE, related_name='allotments', to='courses.quiz')),
                ('item', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='courses.quizitem')),
            ],
        ),
        migrations.CreateModel(
            name='Regrade',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('created_at', models.DateTimeField(auto_now_add=True)),
                ('reason', models.TextField()),
                ('changes', models.JSONField()),
                ('actor', models.ForeignKey(null=True, on_delete=django.db.models.deletion.SET_NULL, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('new', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='questions.questionversion')),
                ('old', models.ForeignKey(null=True, on_delete=django.db.models.deletion.PROTECT, related_name='+', to='questions.questionversion')),
                ('quiz', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='regrades', to='courses.quiz')),
            ],
            options={
                'ordering': ['-pk'],
            },
        ),
        migrations.CreateModel(
            name='Sitting',
            fields=[
                ('id', models.UUIDField(default=uuid.uuid4, editable=False, primary_key=True, serialize=False)),
                ('is_preview', models.BooleanField(default=False)),
                ('started_at', models.DateTimeField()),
                ('finished_at', models.DateTimeField(null=True)),
                ('closes_at', models.DateTimeField(null=True)),
                ('deadline', models.DateTimeField(null=True)),
                ('tries_allowed', models.PositiveSmallIntegerField(default=1)),
                ('answers', models.JSONField(default=dict)),
                ('saved_at', models.DateTimeField(null=True)),
                ('unreadable', models.JSONField(default=list)),
                ('was_saved_late', models.BooleanField(default=False)),
                ('has_unsent_work', models.BooleanField(default=False)),
                ('tries_used', models.PositiveSmallIntegerField(default=0)),
                ('unmarked', models.JSONField(null=True)),
                ('is_on_paper', models.BooleanField(default=False)),
                ('revision', models.PositiveIntegerField(default=0)),
                ('member', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='sittings', to='courses.member')),
                ('quiz', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='sittings', to='courses.quiz')),
            ],
        ),
        migrations.CreateModel(
            name='HandIn',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('created_at', models.DateTimeField(auto_now_add=True)),
                ('number', models.PositiveSmallIntegerField()),
                ('answers', models.JSONField()),
                ('answered_at', models.DateTimeField()),
                ('was_late', models.BooleanField()),
                ('is_automatic', models.BooleanField()),
                ('sitting', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='hand_ins', to='courses.sitting')),
            ],
            options={
                'ordering': ['number'],
            },
        ),
        migrations.CreateModel(
            name='Slot',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('number', models.PositiveSmallIntegerField()),
                ('attempt', models.OneToOneField(on_delete=django.db.models.deletion.CASCADE, related_name='slot', to='practice.attempt')),
                ('item', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='+', to='courses.quizitem')),
                ('sitting', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='slots', to='courses.sitting')),
            ],
            options={
                'ordering': ['number'],
            },
        ),
        migrations.CreateModel(
            name='Override',
            fields=[
                ('id', models.BigAutoField(auto_created=True, primary_key=True, serialize=False, verbose_name='ID')),
                ('created_at', models.DateTimeField(auto_now_add=True)),
                ('part', models.CharField(max_length=30)),
                ('share', models.FloatField(null=True)),
                ('criteria', models.JSONField(default=list)),
                ('comment', models.TextField(blank=True)),
                ('actor', models.ForeignKey(null=True, on_delete=django.db.models.deletion.SET_NULL, related_name='+', to=settings.AUTH_USER_MODEL)),
                ('slot', models.ForeignKey(on_delete=django.db.models.deletion.CASCADE, related_name='overrides', to='courses.slot')),
            ],
            options={
                'ordering': ['pk'],
            },
        ),
        migrations.AddConstraint(
            model_name='member',
            constraint=models.UniqueConstraint(fields=('course', 'user'), name='member_once'),
        ),
        migrations.AddConstraint(
            model_name='member',
            constraint=models.UniqueConstraint(condition=models.Q(('student_id', ''), _negated=True), fields=('course', 'student_id'), name='student_id_once'),
        ),
        migrations.AddConstraint(
            model_name='extension',
            constraint=models.UniqueConstraint(fields=('quiz', 'member'), name='extension_once'),
        ),
        migrations.AddIndex(
            model_name='allotment',
            index=models.Index(fields=['quiz', 'fingerprint'], name='courses_all_quiz_id_4b942d_idx'),
        ),
        migrations.AddConstraint(
            model_name='allotment',
            constraint=models.UniqueConstraint(fields=('quiz', 'member', 'number'), name='allotment_once'),
        ),
        migrations.AddIndex(
            model_name='sitting',
            index=models.Index(condition=models.Q(('has_unsent_work', True)), fields=['deadline'], name='awaiting_expiry'),
        ),
        migrations.AddIndex(
            model_name='sitting',
            index=models.Index(condition=models.Q(('unmarked__isnull', False)), fields=['saved_at'], name='awaiting_marking'),
        ),
        migrations.AddConstraint(
            model_name='sitting',
            constraint=models.UniqueConstraint(fields=('quiz', 'member'), name='sitting_once'),
        ),
        migrations.AddConstraint(
            model_name='handin',
            constraint=models.UniqueConstraint(fields=('sitting', 'number'), name='hand_in_once'),
        ),
    ]
