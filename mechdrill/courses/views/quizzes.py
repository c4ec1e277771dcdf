"""Setting a quiz."""

from datetime import timedelta
from itertools import groupby

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import timezone
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from mechdrill.common.forms import FORM, READ, WRITE, act, posted, succeeds
from mechdrill.courses.access import EVERYONE, INSTRUCTORS
from mechdrill.courses.authoring import quizzes
from mechdrill.courses.forms import ExtensionForm, ItemMarksForm, PoolForm, QuizForm
from mechdrill.courses.grades.regrading import corrections_for
from mechdrill.courses.models import Course, Member, Quiz
from mechdrill.courses.sitting.booklets import standing
from mechdrill.courses.usable_questions import usable_versions
from mechdrill.courses.views.base import course_page, show
from mechdrill.jobs.models import Job
from questions.display.summary import summary
from questions.models import QuestionVersion


@course_page(INSTRUCTORS, FORM)
def new_quiz(request: HttpRequest, me: Member, course: Course) -> HttpResponse:
    next_week = (timezone.localtime() + timedelta(days=7)).replace(hour=23, minute=59)
    form = QuizForm(posted(request), instance=Quiz(course=course, closes_at=next_week))
    if succeeds(form, lambda: quizzes.save_quiz(form.instance, me.user)):
        return redirect("courses:add-questions", form.instance.pk)
    return show(
        request, me, "form", form=form, heading=_("New quiz"), button=_("Next: choose questions"), has_times=True
    )


@course_page(EVERYONE, READ)
def quiz(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    if not me.is_staff:
        return show(request, me, "quiz_cover", quiz=quiz, standing=standing(quiz, me))
    return show(
        request, me, "quiz", quiz=quiz, standing=standing(quiz, me),
        items=quizzes.items_of(quiz, get_language()),
        corrections=list(corrections_for(quiz)),
        extensions=quiz.extensions.select_related("member"),
        is_started=quiz.sittings.filter(is_preview=False).exists(),
    )  # fmt: skip


@course_page(INSTRUCTORS, FORM)
def quiz_settings(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    form = QuizForm(posted(request), instance=quiz)
    regrades: list[Job | None] = []
    if succeeds(form, lambda: regrades.append(quizzes.save_quiz(quiz, me.user))):
        return redirect("jobs:job", regrades[0].pk) if regrades[0] else redirect("courses:quiz", quiz.pk)
    return show(request, me, "form", form=form, heading=_("Settings"), has_times=True)


@course_page(INSTRUCTORS, WRITE)
def publish(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    quiz.is_published = "withdraw" not in request.POST
    quizzes.save_quiz(quiz, me.user)
    if quiz.is_published:
        messages.info(request, _("The quiz is published. Students see it on the course's page."))
    return redirect("courses:quiz", quiz.pk)


@course_page(INSTRUCTORS, WRITE)
def delete(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    quizzes.delete_quiz(quiz)
    return redirect("courses:course", me.course_id)


@course_page(INSTRUCTORS, FORM)
def add_questions(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    form, ticked = PoolForm(posted(request)), request.POST.getlist("question")
    if succeeds(form, lambda: quizzes.add_questions(quiz, ticked, me.user, **form.cleaned_data)):
        return redirect("courses:quiz", quiz.pk)
    present = {each["slug"] for item in quizzes.items_of(quiz, "en") for each in item["questions"]}
    own = set(me.course.questions.values_list("stored", flat=True))
    offered = [version for slug, version in usable_versions(me.course).items() if slug not in present]
    offered.sort(
        key=lambda each: (
            each.stored_id not in own,
            each.question.topic.position,
            each.question.topic.key,
            each.question.spec.difficulty,
        )
    )

    def heading(version: QuestionVersion) -> str:
        title = version.question.topic.title.pick(get_language())
        return _("This course's questions: %(topic)s") % {"topic": title} if version.stored_id in own else title

    groups = [
        (title, [summary(each.question, get_language()) for each in group])
        for title, group in groupby(offered, heading)
    ]
    return show(request, me, "add_questions", quiz=quiz, form=form, groups=groups, ticked=ticked)


@course_page(INSTRUCTORS, WRITE)
def change_item(request: HttpRequest, me: Member, quiz: Quiz, item: int) -> HttpResponse:
    found, form = get_object_or_404(quiz.items, pk=item), ItemMarksForm(request.POST)
    if "remove" in request.POST:
        quizzes.remove_item(found, me.user)
    else:
        act(request, form, lambda: quizzes.set_item_marks(found, form.cleaned_data["marks"], me.user))
    return redirect("courses:quiz", quiz.pk)


@course_page(INSTRUCTORS, FORM)
def extend(request: HttpRequest, me: Member, quiz: Quiz) -> HttpResponse:
    form = ExtensionForm(quiz, posted(request))
    if succeeds(form, lambda: quizzes.extend(quiz, actor=me.user, **form.cleaned_data)):
        if quiz.sittings.filter(member=form.cleaned_data["member"]).exclude(finished_at=None).exists():
            messages.warning(
                request, _("This student has finished or seen the solutions, so they cannot answer again.")
            )
        return redirect("courses:quiz", quiz.pk)
    note = _("This replaces the student's earlier extension. Leave all three empty or 0 to remove it.")
    return show(request, me, "form", form=form, heading=_("Give an extension"), note=note, has_times=True)
