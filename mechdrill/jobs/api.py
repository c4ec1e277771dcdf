from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter
from rest_framework.viewsets import GenericViewSet

from mechdrill.jobs.kinds import cancel
from mechdrill.jobs.models import Job
from mechdrill.jobs.progress import jobs_of, progress, result_file


class JobSerializer(s.Serializer[Any]):
    id = s.UUIDField()
    kind = s.CharField()
    title = s.CharField()
    state = s.ChoiceField(["queued", "running", "done", "failed", "cancelled"])
    created_at = s.DateTimeField()
    done = s.IntegerField(help_text="Chunks that have ended.")
    total = s.IntegerField()
    failures = s.ListField(
        child=s.DictField(), help_text="Each failed `chunk` and its `cause`. The others still count."
    )
    notes = s.ListField(child=s.CharField())
    has_file = s.BooleanField()


def accepted(job: Job) -> Response:
    return Response(JobSerializer(progress(job)).data, 202)


@extend_schema(request=None, responses=JobSerializer)
class Jobs(GenericViewSet[Job]):
    def get_queryset(self) -> QuerySet[Job]:
        return jobs_of(self.request.user)

    def list(self, request: Request) -> Response:
        """The caller's bulk jobs, newest first."""
        page = [progress(job) for job in self.paginate_queryset(self.get_queryset()) or ()]
        return self.get_paginated_response(JobSerializer(page, many=True).data)

    def retrieve(self, request: Request, pk: str) -> Response:
        return Response(JobSerializer(progress(self.get_object())).data)

    @action(["post"], detail=True, url_path="cancel")
    def stop(self, request: Request, pk: str) -> Response:
        """What is done stays done."""
        cancel(self.get_object())
        return self.retrieve(request, pk)

    @extend_schema(responses={(200, "application/octet-stream"): OpenApiTypes.BINARY})
    @action(["get"], detail=True)
    def file(self, request: Request, pk: str) -> FileResponse:
        return result_file(self.get_object())


_router = SimpleRouter()
_router.register("jobs", Jobs, basename="job")
routes = _router.urls
