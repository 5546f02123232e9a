"""Workers on this machine.

Each has a pipe of its own. In the pools of the standard library, one worker's death fails or hangs the
jobs of all, and nobody can tell whose it was.
"""

import contextlib
import gc
import multiprocessing
import signal
import threading
from collections.abc import Iterator
from multiprocessing.connection import Connection, wait
from pathlib import Path

from railloop.studies.sweep.job import KILLED, Job, Outcome

_ATTEMPTS = 3
_TIDYING_S = 5


@contextlib.contextmanager
def local_workers(experiment: Path, count: int) -> Iterator["_Pool"]:
    pool = _Pool(experiment.absolute(), count)
    try:
        yield pool
    finally:
        pool.close()


@contextlib.contextmanager
def _deaf_to_ctrl_c() -> Iterator[None]:
    with contextlib.ExitStack() as stack:
        if threading.current_thread() is threading.main_thread():
            stack.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.SIG_IGN))
        yield


class _Worker:
    def __init__(self, experiment: Path) -> None:
        context = multiprocessing.get_context("spawn")  # as on Windows; a fork would copy locked threads
        self.pipe, far_end = context.Pipe()
        self.process = context.Process(target=_serve, args=(far_end, experiment))
        with _deaf_to_ctrl_c():  # which the process inherits, so that it is quiet even while it starts up
            self.process.start()
        far_end.close()

    def end(self) -> None:
        self.process.terminate()
        self.process.join(_TIDYING_S)
        self.process.kill()
        self.process.join()
        self.pipe.close()


class _Pool:
    """Starts a process only when there is a job for it."""

    def __init__(self, experiment: Path, count: int) -> None:
        self._experiment, self._count = experiment, count
        self._idle: list[_Worker] = []
        self._busy: dict[_Worker, tuple[Job, int]] = {}

    def count(self) -> int:
        return self._count

    def start(self, job: Job, attempt: int = 1) -> None:
        worker = self._idle.pop() if self._idle and attempt == 1 else _Worker(self._experiment)
        self._busy[worker] = job, attempt
        with contextlib.suppress(OSError):  # its death shows when it is waited for
            worker.pipe.send(job)

    def finished(self) -> tuple[Job, Outcome]:
        while True:
            ready = wait([worker.pipe for worker in self._busy])
            worker = next(worker for worker in self._busy if worker.pipe in ready)
            try:
                outcome = worker.pipe.recv()
            except (EOFError, OSError):
                worker.end()
                job, attempt = self._busy.pop(worker)
                if attempt == _ATTEMPTS:
                    return job, KILLED
                self.start(job, attempt + 1)
            else:
                self._idle.append(worker)
                return self._busy.pop(worker)[0], outcome

    def close(self) -> None:
        for worker in (*self._busy, *self._idle):
            worker.end()


def _serve(pipe: Connection, experiment: Path) -> None:
    """Ends when the client does, however that happens."""
    # Ctrl-C reaches all processes, and is the client's to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    gc.set_threshold(200_000)  # as on the command line
    from railloop.studies.sweep.worker import perform

    with contextlib.suppress(EOFError, OSError):
        while True:
            pipe.send(perform(pipe.recv(), experiment))
