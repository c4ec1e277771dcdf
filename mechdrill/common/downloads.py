import re

from django.http import HttpResponse
from django.utils.http import content_disposition_header


def download(content: bytes, content_type: str, name: str) -> HttpResponse:
    disposition = content_disposition_header(True, re.sub(r"[^\w .()-]+", "_", name)) or ""
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})
