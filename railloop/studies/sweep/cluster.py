"""Workers of a Dask cluster. They share no disk with the client, so the inputs travel to them."""

import contextlib
import logging
import posixpath
import tempfile
import threading
import warnings
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from dataclasses import replace
from pathlib import Path
from typing import Any

from railloop.schemas.errors import Place, RailloopError, refusal
from railloop.schemas.progress import Progress
from railloop.studies.sweep.archive import pack, unpack
from railloop.studies.sweep.cases import Case
from railloop.studies.sweep.job import KILLED, Job, Outcome
from railloop.studies.sweep.worker import perform

_OPTION = Place("--scheduler")
# A worker's threads share its modules and its interpreter, so two runs would mix their users' code and gain nothing.
_ONE_RUN_AT_A_TIME = threading.Lock()


@contextlib.contextmanager
def cluster_workers(
    experiment: Path, cases: Sequence[Case], address: str, progress: Progress
) -> Iterator["_Cluster"]:
    try:
        import distributed
    except ImportError:
        raise refusal(_OPTION, 'needs Dask; add it with: pip install "railloop[cluster]"') from None
    name, inputs = _inputs(experiment, cases)
    progress(f"Connecting to {address}")
    try:
        client = distributed.Client(address, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise refusal(
            _OPTION, f"no Dask scheduler at {address!r} ({error}); write its address like tcp://HOST:8786"
        ) from None
    with _without_log(), contextlib.closing(client):
        if not client.nthreads():
            progress("Waiting for the cluster's first worker")
        yield _Cluster(client, name, inputs)


@contextlib.contextmanager
def _without_log() -> Iterator[None]:
    """Dask's client would print tracebacks of a lost scheduler, which `_failures` tells of in a line."""
    logger = logging.getLogger("distributed.client")
    was_disabled, logger.disabled = logger.disabled, True
    try:
        yield
    finally:
        logger.disabled = was_disabled


def _inputs(experiment: Path, cases: Sequence[Case]) -> tuple[str, bytes]:
    """The experiment file's name in an archive of all inputs. It lies deep enough for every `..` to stay inside."""
    names = sorted({name for case in cases for name in case.inputs})
    for name in names:
        if Path(name).is_absolute():
            raise refusal(
                Place(name), "is on another drive, and cannot be sent; put it beside the experiment"
            )
    home = "inner/" * max(name.split("/").count("..") for name in names)
    try:
        files = {posixpath.normpath(home + name): experiment.parent.resolve() / name for name in names}
        return home + experiment.name, pack(files)
    except OSError as error:
        raise refusal(Place(str(error.filename)), f"cannot be read ({error.strerror})") from None


class _Cluster:
    def __init__(self, client: Any, experiment: str, inputs: bytes) -> None:
        from distributed import as_completed

        self._client, self._experiment = client, experiment
        # As a task, the scheduler can make them again. Scattered data would die with the worker that held it.
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            self._inputs = client.submit(bytes, inputs, pure=False)
        self._completed = as_completed(loop=client.loop)
        self._jobs: dict[str, Job] = {}

    def count(self) -> int:
        """Workers come and go. With none, one job waits at the scheduler for the next."""
        with _failures():
            return max(1, len(self._client.nthreads()))

    def start(self, job: Job) -> None:
        with _failures(), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            future = self._client.submit(_perform_on_copy, job, self._experiment, self._inputs, pure=False)
        self._jobs[future.key] = job
        self._completed.add(future)

    def finished(self) -> tuple[Job, Outcome]:
        from distributed import KilledWorker

        future = next(self._completed)
        job = self._jobs.pop(future.key)
        with _failures():
            try:
                return job, future.result()
            except KilledWorker:
                return job, KILLED


@contextlib.contextmanager
def _failures() -> Iterator[None]:
    """A run's own errors come back in its outcome, so any other is the cluster's."""
    try:
        yield
    except (Exception, CancelledError) as error:
        raise RailloopError(
            f"the cluster failed ({type(error).__name__}: {' '.join(str(error).split())}). Check that it is up, "
            "with railloop on the scheduler and every worker, and repeat the command; finished runs are kept"
        ) from error


def _perform_on_copy(job: Job, experiment: str, inputs: bytes) -> Outcome:
    with (
        _ONE_RUN_AT_A_TIME,
        tempfile.TemporaryDirectory(prefix="railloop-inputs-", ignore_cleanup_errors=True) as scratch,
    ):
        folder = Path(scratch).resolve()
        unpack(inputs, folder)
        return perform(replace(job, overrides=job.overrides | job.paths), folder / experiment)
