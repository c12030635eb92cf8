from collections.abc import Callable

from django.http import HttpRequest, HttpResponse
from django.utils.http import content_disposition_header

View = Callable[[HttpRequest], HttpResponse]


def attachment(content: bytes | str, content_type: str, filename: str) -> HttpResponse:
    response = HttpResponse(content, content_type=content_type)
    response["Content-Disposition"] = content_disposition_header(True, filename) or ""
    return response


def too_many_requests(response: HttpResponse, retry_after: int = 60) -> HttpResponse:
    response.status_code = 429
    response["Retry-After"] = retry_after
    return response
