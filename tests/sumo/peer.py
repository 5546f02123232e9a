from contextlib import closing
from importlib.util import find_spec

from railloop.connectors.sumo.simulator import SumoSimulator
from tests.conftest import missing


def real_sumo(**settings):
    if find_spec("libsumo") is None:
        missing("no SUMO; install the extra sumo")
    return closing(SumoSimulator(**settings))
