import pytest
from playwright.sync_api import expect

from e2e.actors import Command, Officer


@pytest.fixture
def fire(devices):
    """Returns command and the officer of Engine 1, at one incident. Keywords are for the officer's phone."""

    def start(**phone):
        command = Command(devices.tablet()).start_incident("Elm Street")
        officer = Officer(devices.phone(**phone)).open_incident("Elm Street").check_in("Engine 1", aboard=3)
        expect(command.crew("Engine 1")).to_be_visible()
        return command, officer

    return start
