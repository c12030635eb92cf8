"""A limit on how often one address may do a thing. A whole class may share an address."""

from abc import ABC, abstractmethod
from typing import ClassVar

from django.http import HttpRequest, HttpResponse

from blockworks_utils.http import too_many_requests


class RateLimit(ABC):
    """At `most` so many times in so many `seconds`. A subclass says where the count is kept."""

    seconds: ClassVar[int]

    @property
    @abstractmethod
    def most(self) -> int: ...

    @abstractmethod
    def _used(self, address: str) -> int: ...

    @abstractmethod
    def _add(self, address: str) -> None: ...

    def exhausted(self, request: HttpRequest) -> bool:
        return self._used(_address(request)) >= self.most

    def count(self, request: HttpRequest) -> None:
        self._add(_address(request))

    def refuse(self, page: HttpResponse) -> HttpResponse:
        return too_many_requests(page, self.seconds)


def _address(request: HttpRequest) -> str:
    return str(request.META.get("REMOTE_ADDR", ""))[:64]
