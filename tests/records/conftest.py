import pytest

from tests.records.fire import Fire


@pytest.fixture
def fire():
    return Fire()
