from tests.blockworks.live.conftest import endings, wait  # noqa: F401
