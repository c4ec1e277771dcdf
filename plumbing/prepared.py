"""Queries that are compiled once. In an exam's requests, building a query costs more than running it."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import copy
from functools import cached_property
from types import SimpleNamespace
from typing import Any, Generic, TypeVar, cast

from django.db import connection
from django.db.models import BigIntegerField, Expression, Field, Model, QuerySet
from django.db.models.query import ModelIterable
from django.http import Http404

Row = TypeVar("Row", bound=Model)


class Argument(Expression):
    """Stands in a filter for a value that is given, by this name, each time the query runs."""

    def __init__(self, name: str, kind: "type[Field[Any, Any]]" = BigIntegerField) -> None:
        super().__init__(output_field=kind())
        self.name = name

    def as_sql(self, compiler: Any, connection: Any) -> tuple[str, list[Any]]:
        return "%s", [self]

    def among(self, arguments: dict[str, Any]) -> Any:
        return self.output_field.get_db_prep_value(arguments[self.name], connection)


@contextmanager
def planned_once() -> Iterator[None]:
    """PostgreSQL keeps the plans of the block's statements. Only for small ones: it limits their parameters."""
    if connection.vendor != "postgresql" or (driver := connection.connection) is None:
        yield
        return
    from django.db.backends.postgresql.base import ServerBindingCursor  # type: ignore[attr-defined]

    usual, driver.cursor_factory = driver.cursor_factory, ServerBindingCursor
    try:
        yield
    finally:
        driver.cursor_factory = usual


class Prepared(Generic[Row]):
    """This leans on the inside of Django's ORM, so its tests compare it with the plain queryset on both databases."""

    def __init__(self, build: Callable[[], QuerySet[Row]], for_share: bool = False) -> None:
        """`for_share` holds off those who would lock the rows, but not others who share them."""
        self._build, self._for_share = build, for_share

    @cached_property
    def _compiled(self) -> tuple[Any, str, list[Any]]:
        compiler: Any = self._build().query.get_compiler(connection.alias)
        sql, parameters = compiler.as_sql()
        if self._for_share and connection.features.has_select_for_update:  # A transaction of SQLite's is alone anyway.
            sql += " FOR SHARE"
        converters = compiler.get_converters([column[0] for column in compiler.select])
        compiler.get_converters = lambda columns: converters
        return compiler, sql, parameters

    def all(self, **arguments: Any) -> list[Row]:
        if any(isinstance(value, int) and abs(value) > BigIntegerField.MAX_BIGINT for value in arguments.values()):
            return []
        compiled, sql, parameters = self._compiled
        values = [each.among(arguments) if isinstance(each, Argument) else each for each in parameters]
        compiler = copy(compiled)
        compiler.connection, compiler.as_sql = connection, lambda: (sql, values)
        query = SimpleNamespace(get_compiler=lambda using: compiler)
        queryset = SimpleNamespace(db=connection.alias, query=query, _known_related_objects={})
        with planned_once():
            return list(ModelIterable(cast(QuerySet[Row], queryset)))

    def first(self, **arguments: Any) -> Row | None:
        return next(iter(self.all(**arguments)), None)

    def get_or_404(self, **arguments: Any) -> Row:
        if (found := self.first(**arguments)) is None:
            raise Http404
        return found


def by_key(model: type[Row]) -> Prepared[Row]:
    return Prepared(lambda: model._default_manager.filter(pk=Argument("pk", type(model._meta.pk))).order_by())
