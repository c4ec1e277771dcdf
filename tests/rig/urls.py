from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, JsonResponse
from django.urls import include, path

from mechdrill.courses.models import Course
from mechdrill.jobs.models import Job, State


@login_required
def bare(request: HttpRequest) -> JsonResponse:
    """One read and one insert."""
    Job.objects.create(title=Course.objects.get().title, parameters={}, state=State.DONE)
    return JsonResponse({})


urlpatterns = [path("bare/", bare), path("", include("mechdrill.urls"))]
