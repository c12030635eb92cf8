from tests.live.conftest import endings, wait  # noqa: F401
