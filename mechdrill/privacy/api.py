from typing import cast

from django.http import HttpResponse
from django.urls import path
from django.utils.translation import get_language
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers as s
from rest_framework.request import Request
from rest_framework.response import Response

from mechdrill.accounts.models import User
from mechdrill.common.api import Shape, ShapedView
from mechdrill.privacy.deletion import delete_account
from mechdrill.privacy.export import data_file


class DeletionSerializer(Shape):
    password = s.CharField(default="", allow_blank=True, trim_whitespace=False, help_text="A visitor has none.")


class MyData(ShapedView):
    @extend_schema(responses=OpenApiTypes.OBJECT)
    def get(self, request: Request) -> HttpResponse:
        """All of the caller's data."""
        return data_file(cast(User, request.user), get_language())


class Deletion(ShapedView):
    @extend_schema(request=DeletionSerializer, responses={204: None})
    def post(self, request: Request) -> Response:
        """Delete the caller's account for good. A course keeps their line on its roster, and their quiz work."""
        delete_account(request._request, cast(User, request.user), self.sent(DeletionSerializer)["password"])
        return Response(status=204)


routes = [path("me/data/", MyData.as_view(), name="my-data"), path("me/deletion/", Deletion.as_view())]
