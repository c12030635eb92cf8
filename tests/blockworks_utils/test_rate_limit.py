import pytest
from django.core.cache import cache
from django.http import HttpResponse

from assessments.common import throttle
from trainees import sign_ups


@pytest.mark.parametrize(("limit", "wait"), [(throttle.WRONG_CODES, "60"), (sign_ups.LIMIT, "3600")])
def test_a_limit_stops_one_address_and_says_how_long_to_wait(db, rf, monkeypatch, limit, wait):
    cache.clear()
    monkeypatch.setattr(throttle, "_this_minute", lambda: 0)
    request = rf.get("/", REMOTE_ADDR="127.0.0.2")
    for _ in range(limit.most):
        assert not limit.exhausted(request)
        limit.count(request)
    assert limit.exhausted(request)
    assert not limit.exhausted(rf.get("/", REMOTE_ADDR="127.0.0.3"))
    response = limit.refuse(HttpResponse())
    assert (response.status_code, response["Retry-After"]) == (429, wait)
