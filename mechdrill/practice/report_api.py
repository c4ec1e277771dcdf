"""The API for those who look after the bank."""

from django.db.models import QuerySet
from django.utils.translation import get_language
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.routers import SimpleRouter
from rest_framework.viewsets import GenericViewSet

from mechdrill.practice import serializers as shapes
from mechdrill.practice.models import Report
from mechdrill.practice.reports import report_detail, report_overview, reports_for, set_resolved


class Reports(GenericViewSet[Report]):
    def get_queryset(self) -> QuerySet[Report]:
        return reports_for(self.request.user)

    @extend_schema(responses=shapes.ReportSerializer(many=True))
    def list(self, request: Request) -> Response:
        """Reported problems, open ones first."""
        page = [report_overview(report, get_language()) for report in self.paginate_queryset(self.get_queryset()) or ()]
        return self.get_paginated_response(shapes.ReportSerializer(page, many=True).data)

    @extend_schema(responses=shapes.ReportDetailSerializer)
    def retrieve(self, request: Request, pk: str) -> Response:
        """A report with its variant, the student's answers and the solution."""
        return Response(shapes.ReportDetailSerializer(report_detail(self.get_object(), get_language())).data)

    @extend_schema(request=shapes.ResolvedSerializer, responses=shapes.ReportSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        report, sent = self.get_object(), shapes.ResolvedSerializer(data=request.data)
        sent.is_valid(raise_exception=True)
        set_resolved(report, sent.validated_data["resolved"])
        return Response(shapes.ReportSerializer(report_overview(report, get_language())).data)


_router = SimpleRouter()
_router.register("reports", Reports, basename="report")
routes = _router.urls
