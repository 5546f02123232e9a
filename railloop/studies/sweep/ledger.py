"""The file that remembers each finished run, so that a sweep can go on where it stopped."""

import contextlib
import json
import sqlite3
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path

from railloop.schemas.errors import Place, refusal
from railloop.schemas.stored import require_format
from railloop.studies.sweep.cases import Case
from railloop.studies.sweep.job import Findings

LEDGER = "runs.sqlite"

_FORMAT = 1
_MARK = int.from_bytes(b"rlsw")
_CREATE = f"""
    BEGIN;
    PRAGMA application_id = {_MARK};
    PRAGMA user_version = {_FORMAT};
    CREATE TABLE runs (
        fingerprint TEXT, replication INTEGER, exit_status INTEGER, findings TEXT,
        PRIMARY KEY (fingerprint, replication)
    );
    COMMIT;
"""
_THE_RUN = "FROM runs WHERE fingerprint = ? AND replication = ?"


class Ledger:
    """A run is filed under all that it was made from, so none is ever taken for one with other inputs."""

    def __init__(self, database: sqlite3.Connection) -> None:
        self._database = database

    @classmethod
    @contextlib.contextmanager
    def opened(cls, path: Path) -> Iterator["Ledger"]:
        """Locks the file against a second sweep. Each entry is whole or absent, even after a kill."""
        place = Place(str(path))
        foreign = refusal(place, "is damaged, or not from railloop sweep; remove it, or name another folder")
        try:
            with contextlib.closing(sqlite3.connect(path, timeout=0, isolation_level=None)) as database:
                database.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT;")
                if not database.execute("SELECT 1 FROM sqlite_master").fetchall():
                    database.executescript(_CREATE)
                marks = database.execute("SELECT * FROM pragma_application_id, pragma_user_version")
                ((mark, found),) = marks.fetchall()
                if mark != _MARK:
                    raise foreign
                require_format(found, _FORMAT, place)
                yield cls(database)
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise refusal(
                    place, "is in use by another sweep; wait for it, or name another folder"
                ) from None
            raise refusal(place, f"cannot be written ({error}); make room, or name another folder") from None
        except sqlite3.DatabaseError:
            raise foreign from None

    def has_succeeded(self, case: Case, replication: int) -> bool:
        rows = self._database.execute(f"SELECT exit_status {_THE_RUN}", (case.fingerprint, replication))
        return rows.fetchall() == [(0,)]

    def findings(self, case: Case, replication: int) -> Findings:
        rows = self._database.execute(f"SELECT findings {_THE_RUN}", (case.fingerprint, replication))
        return Findings(**json.loads(rows.fetchall()[0][0]))

    def enter(self, case: Case, replication: int, findings: Findings) -> None:
        row = case.fingerprint, replication, findings.exit_status, json.dumps(asdict(findings))
        self._database.execute("INSERT OR REPLACE INTO runs VALUES (?, ?, ?, ?)", row)

    def count(self) -> int:
        return int(self._database.execute("SELECT count(*) FROM runs").fetchall()[0][0])

    def clear(self) -> None:
        self._database.execute("DELETE FROM runs")
