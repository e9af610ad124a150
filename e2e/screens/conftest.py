import pytest

from e2e.screens.inspector import Inspector


@pytest.fixture
def inspect():
    """Inspects screens as a test comes to them, and fails at the end with every fault that it found."""
    inspector = Inspector()
    yield inspector.inspect
    assert not inspector.faults, "\n".join(inspector.faults)
