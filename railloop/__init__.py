"""What a disturbance costs railway passengers, and which dispatching serves them best.

>>> results = railloop.run("experiment.toml")  # doctest: +SKIP
>>> results.comparison  # doctest: +SKIP

The names below are the public API. They load on first use, so that importing railloop is quick.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from railloop.orchestrator.experiment import run
    from railloop.orchestrator.results import Results
    from railloop.orchestrator.serving import serve
    from railloop.orchestrator.variant import Variant
    from railloop.schemas.errors import InputError, RailloopError

__all__ = ["InputError", "RailloopError", "Results", "Variant", "run", "serve"]

_MODULES = {
    "run": "orchestrator.experiment",
    "serve": "orchestrator.serving",
    "Results": "orchestrator.results",
    "Variant": "orchestrator.variant",
    "InputError": "schemas.errors",
    "RailloopError": "schemas.errors",
}


def __getattr__(name: str) -> object:
    if name not in _MODULES:
        raise AttributeError(f"module 'railloop' has no attribute {name!r}")
    return getattr(import_module(f"railloop.{_MODULES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
