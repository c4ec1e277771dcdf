import uuid

from django.conf import settings
from django.db import models


class State(models.TextChoices):
    WAITING = "waiting"  # a chunk whose stage has not begun
    PENDING = "pending"
    RUNNING = "running"
    DONE = "done"
    FAILED = "failed"
    CANCELLED = "cancelled"


class Job(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4, editable=False)
    kind = models.CharField(max_length=30)
    title = models.CharField(max_length=200)
    owner = models.ForeignKey(settings.AUTH_USER_MODEL, models.SET_NULL, null=True, related_name="jobs")
    language = models.CharField(max_length=10)
    parameters = models.JSONField()
    state = models.CharField(max_length=10, choices=State, default=State.RUNNING)
    created_at = models.DateTimeField(auto_now_add=True)
    ended_at = models.DateTimeField(null=True)
    file = models.CharField(max_length=200, blank=True)  # its name in the default storage
    notes = models.JSONField(default=list)  # sentences for whoever asked

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.title


class Chunk(models.Model):
    job = models.ForeignKey(Job, models.CASCADE, related_name="chunks")
    number = models.PositiveIntegerField()
    stage = models.PositiveSmallIntegerField()
    payload = models.JSONField(null=True)
    state = models.CharField(max_length=10, choices=State)
    claim = models.CharField(max_length=32, blank=True)  # Only its holder may finish the chunk.
    claims = models.PositiveSmallIntegerField(default=0)
    beat_at = models.DateTimeField(null=True)
    result = models.JSONField(null=True)
    cause = models.TextField(blank=True)

    class Meta:
        ordering = ["number"]
        indexes = [models.Index(fields=["state", "number"]), models.Index(fields=["job", "state", "stage"])]

    def __str__(self) -> str:
        return f"chunk {self.number}"
