from uuid import UUID

from django.contrib.auth.decorators import login_required
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from mechdrill.jobs.kinds import cancel
from mechdrill.jobs.progress import jobs_of, progress, result_file


@require_safe
@login_required
@never_cache
def job(request: HttpRequest, job: UUID) -> HttpResponse:
    found = get_object_or_404(jobs_of(request.user), pk=job)
    return render(request, "jobs/job.html", {"job": progress(found), "quiz": found.parameters.get("quiz")})


@require_safe
@login_required
@never_cache
def download(request: HttpRequest, job: UUID) -> FileResponse:
    return result_file(get_object_or_404(jobs_of(request.user), pk=job))


@require_POST
@login_required
def stop(request: HttpRequest, job: UUID) -> HttpResponse:
    cancel(get_object_or_404(jobs_of(request.user), pk=job))
    return redirect("jobs:job", job)


app_name = "jobs"
urlpatterns = [
    path("<uuid:job>/", job, name="job"),
    path("<uuid:job>/file/", download, name="file"),
    path("<uuid:job>/cancel/", stop, name="cancel"),
]
