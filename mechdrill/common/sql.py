"""Plain SQL to and from model instances, for the few statements that every request of an exam makes.

The ORM takes five times as long to build one of them as the database takes to run it. Use the ORM everywhere else.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from datetime import UTC
from functools import lru_cache
from typing import Any, Generic, TypeVar
from uuid import UUID

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import BigIntegerField, DateTimeField, Field, JSONField, Model, UUIDField

Instance = TypeVar("Instance", bound=Model)


def _reader(field: "Field[Any, Any]") -> Callable[[Any], Any] | None:
    """What makes a stored value the same on SQLite and PostgreSQL."""
    field = field.target_field if field.is_relation else field  # type: ignore[attr-defined]
    if isinstance(field, JSONField):
        return lambda text: field.from_db_value(text, None, None)  # type: ignore[arg-type]
    if isinstance(field, DateTimeField):
        return lambda moment: moment if moment.tzinfo else moment.replace(tzinfo=UTC)
    return field.to_python if isinstance(field, UUIDField) else None


class Columns(Generic[Instance]):
    """Some or all of a model's columns. As text, they are a SELECT list. The others load when they are asked for."""

    def __init__(self, model: type[Instance], alias: str, only: Collection[str] = ()) -> None:
        fields = [each for each in model._meta.concrete_fields if not only or each.name in only or each.primary_key]
        self._model, self._names = model, [each.attname for each in fields]
        self._readers = [(index, read) for index, each in enumerate(fields) if (read := _reader(each))]
        self._text = ", ".join(f'{alias}."{each.column}"' for each in fields)

    def __str__(self) -> str:
        return self._text

    def take(self, row: list[Any]) -> Instance:
        """Make an instance of the first values of the row, and remove them."""
        values = row[: len(self._names)]
        del row[: len(self._names)]
        for index, read in self._readers:
            if values[index] is not None:
                values[index] = read(values[index])
        return self._model.from_db(DEFAULT_DB_ALIAS, self._names, values)


@lru_cache(maxsize=256)
def _numbered(statement: str) -> str:
    """With PostgreSQL's own placeholders, which spares psycopg from parsing a long statement each time."""
    first, *others = statement.split("%s")
    return first + "".join(f"${number}{rest}" for number, rest in enumerate(others, start=1))


def _execute(statement: str, values: Sequence[Any]) -> tuple[list[Any], int]:
    connection = connections[DEFAULT_DB_ALIAS]
    if connection.vendor != "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(statement, values)
            return cursor.fetchall() if cursor.description else [], cursor.rowcount
    import psycopg  # Slow to load, and SQLite does not need it.

    # With Django's cursor, which puts the values into the text, PostgreSQL would plan each statement anew.
    connection.ensure_connection()
    with connection.wrap_database_errors, psycopg.RawCursor(connection.connection) as plain:
        plain.execute(_numbered(statement), values)
        return plain.fetchall() if plain.rownumber is not None else [], plain.rowcount


def select(statement: str, *values: Any) -> list[list[Any]]:
    """An id from an address may be too large for the database, and then finds nothing."""
    if any(isinstance(value, int) and abs(value) > BigIntegerField.MAX_BIGINT for value in values):
        return []
    # SQLite stores a UUID as its hex digits, which PostgreSQL reads too.
    rows, _count = _execute(statement, [value.hex if isinstance(value, UUID) else value for value in values])
    return list(map(list, rows))


def insert(instances: Sequence[Model]) -> None:
    """Like `bulk_create`, for instances of one model that refer to others by id."""
    if not instances:
        return
    connection, meta = connections[DEFAULT_DB_ALIAS], instances[0]._meta
    is_numbered = instances[0].pk is None
    fields = [each for each in meta.concrete_fields if not (each.primary_key and is_numbered)]
    columns, row = ", ".join(f'"{each.column}"' for each in fields), f"({', '.join(['%s'] * len(fields))})"
    values = [field.get_db_prep_save(field.pre_save(each, True), connection) for each in instances for field in fields]
    statement = f"INSERT INTO {meta.db_table} ({columns}) VALUES {', '.join([row] * len(instances))} RETURNING id"
    ids, _count = _execute(statement, values)
    # The rows may come back in any order, but were numbered in ours.
    for instance, (number,) in zip(instances, sorted(ids), strict=True) if is_numbered else ():
        instance.pk = number
    for instance in instances:
        instance._state.adding, instance._state.db = False, DEFAULT_DB_ALIAS


def update(model: type[Model], ids: Iterable[Any], changes: dict[str, Any], **conditions: Any) -> int:
    """Returns how many of these rows met the conditions, and so were changed."""
    connection, meta = connections[DEFAULT_DB_ALIAS], model._meta
    pairs = [*changes.items(), *conditions.items(), *(("id", each) for each in ids)]
    values = [meta.get_field(name).get_db_prep_save(value, connection) for name, value in pairs]  # type: ignore[union-attr]
    assignments, tests = ", ".join(f'"{n}" = %s' for n in changes), "".join(f'"{n}" = %s AND ' for n in conditions)
    places = ", ".join(["%s"] * (len(pairs) - len(changes) - len(conditions)))
    return _execute(f"UPDATE {meta.db_table} SET {assignments} WHERE {tests}id IN ({places})", values)[1]
