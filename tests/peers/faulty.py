"""A peer of the built-in models that goes wrong in mid-run. Arguments: the fault, a file for its pid, an address."""

import os
import signal
import sys
import threading
from pathlib import Path

from railloop.connectors.peers.address import PeerAddress
from railloop.connectors.peers.host import Host
from railloop.connectors.peers.transports import serving
from railloop.orchestrator.serving import builtin_makers
from railloop.settings.experiment import Experiment

fault, pid_file, address = sys.argv[1:]
Path(pid_file).write_text(str(os.getpid()))
host = Host(builtin_makers(Experiment.model_validate({"timetable": {"file": "none"}})))


def answer(request):
    if not {"advance", "execute", "solve"} & set(request):
        return host.answer(request)
    if fault == "garble":
        return {"number": request["number"], "start": {}}
    if fault != "hang":
        os.kill(os.getpid(), signal.SIGKILL if fault == "kill" else signal.SIGSTOP)
    return threading.Event().wait()


with serving(answer, PeerAddress.parse(address, None, None)):
    threading.Event().wait()
