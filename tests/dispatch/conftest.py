import pytest

from tests.dispatch.samples import lesson
from tests.dovecot import dovecot  # noqa: F401  (a fixture)


@pytest.fixture
def taught(admin):
    """The department knows the first layout."""
    assert admin.post("/api/v1/dispatches/layouts", json=lesson()).status_code == 200
