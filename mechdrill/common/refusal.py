from typing import Any


class Refused(Exception):
    """What was asked cannot be done. The message is for the person who asked, in their language."""

    def __init__(
        self, message: str, code: str = "refused", status: int = 409, details: dict[str, Any] | None = None
    ) -> None:
        super().__init__(message)
        self.code, self.status, self.details = code, status, details
