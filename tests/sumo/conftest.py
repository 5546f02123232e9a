import pytest

from tests.sumo.peer import real_sumo


@pytest.fixture(scope="module")
def sumo():
    with real_sumo() as simulator:
        yield simulator
