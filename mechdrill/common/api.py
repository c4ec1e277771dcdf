"""API views whose requests and replies have declared shapes."""

from collections.abc import Callable
from typing import Any

from django.utils.translation import get_language
from rest_framework.generics import GenericAPIView
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer, CharField, Serializer

Shape = Serializer[Any]
ShapeOf = type[BaseSerializer[Any]]


def nullable_text(help_text: str | None = None) -> CharField:
    return CharField(allow_null=True, help_text=help_text)


_BUILT: dict[tuple[ShapeOf, str], BaseSerializer[Any]] = {}


def _built(shape: ShapeOf) -> BaseSerializer[Any]:
    """Building a serializer's fields takes longer than using them, and one without data keeps only its messages."""
    key = (shape, get_language())
    return _BUILT.get(key) or _BUILT.setdefault(key, shape())


class ShapedView(GenericAPIView[Any]):
    def sent(self, shape: ShapeOf, instance: Any = None) -> Any:
        if instance is None and self.request.method != "PATCH":
            return _built(shape).run_validation(self.request.data)
        sent = shape(instance, data=self.request.data, partial=self.request.method == "PATCH")
        sent.is_valid(raise_exception=True)
        return sent.validated_data

    def asked(self, shape: ShapeOf) -> Any:
        """From the query string."""
        asked = shape(data=self.request.query_params)
        asked.is_valid(raise_exception=True)
        return asked.validated_data

    def one(self, shape: ShapeOf, record: Any, status: int = 200) -> Response:
        return Response(_built(shape).to_representation(record), status)

    def page(self, shape: ShapeOf, records: Any, describe: Callable[[Any], Any] = lambda each: each) -> Response:
        return self.get_paginated_response(
            shape([describe(each) for each in self.paginate_queryset(records) or ()], many=True).data
        )
