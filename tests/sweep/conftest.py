import contextlib

import pytest

from railloop.studies.sweep.worker import perform
from tests.sweep.studies import Study


@pytest.fixture
def study(tmp_path):
    return Study(tmp_path)


@pytest.fixture
def inline(monkeypatch):
    """Workers without processes, which take seconds to start. The job that began last ends first."""

    class Workers:
        def __init__(self, experiment, count):
            self.experiment, self.count, self.jobs = experiment.absolute(), lambda: count, []
            self.start = self.jobs.append

        def finished(self):
            job = self.jobs.pop()
            return job, perform(job, self.experiment)

    monkeypatch.setattr(
        "railloop.studies.sweep.experiment.local_workers",
        lambda experiment, count: contextlib.nullcontext(Workers(experiment, count)),
    )
