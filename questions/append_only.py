"""Rows that are written once. Deleting an account still takes its rows with it."""

from typing import Any, NoReturn

from django.db import models


class AppendOnlyError(Exception):
    pass


class AppendOnlyQuerySet(models.QuerySet[Any]):
    def update(self, **changes: Any) -> NoReturn:
        raise AppendOnlyError(f"a {self.model.__name__} cannot be changed")

    def delete(self) -> NoReturn:
        raise AppendOnlyError(f"a {self.model.__name__} cannot be deleted")


class AppendOnly(models.Model):
    created_at = models.DateTimeField(auto_now_add=True)

    objects = AppendOnlyQuerySet.as_manager()

    class Meta:
        abstract = True

    def save(self, **options: Any) -> None:
        if not self._state.adding:
            raise AppendOnlyError(f"a {type(self).__name__} cannot be changed")
        super().save(**{**options, "force_insert": True})

    def delete(self, *args: Any, **options: Any) -> NoReturn:
        raise AppendOnlyError(f"a {type(self).__name__} cannot be deleted")
