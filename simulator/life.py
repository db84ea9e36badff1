"""One workspace, its senders, and an operator who knows only the public commands and tables."""

import json
import re
import shutil
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from random import Random

import pandas as pd
from click.testing import CliRunner

from plumbline.cli import main
from plumbline.errors import PlumblineError
from plumbline.hashing import sha256_file, sha256_value
from plumbline.sql import Connection
from plumbline.workspace import Workspace
from simulator.answers import offered, replaced_by, true_reading
from simulator.engine import Built, Engine
from simulator.files import Way, write_rows
from simulator.folder import File, Listing
from simulator.programs import real_build
from simulator.sender import PREFER, REPLACES, Sender
from simulator.worlds.world import World

MOST_QUESTIONS = 8  # rounds of them, about one delivery


class Broken(Exception):
    def __init__(self, law: str, seen: str) -> None:
        super().__init__(f"{law}: {seen}")
        self.law = law


@dataclass
class Life:
    world: World
    engine: Engine
    folder: Path
    random: Random
    program: tuple[str, ...] | None = None  # a real `plumbline`, in place of the engine
    tick: int = 0
    newcomers: set[str] = field(default_factory=set)
    parameters: dict[str, object] = field(default_factory=dict)
    rulings: list[Path] = field(default_factory=list)  # the decisions that a fresh workspace needs too
    # What has happened, which decides the laws that can be checked.
    is_sound: bool = True  # No data were ever wrong or late.
    is_punctual: bool = True  # Nothing has changed the past.
    is_ruled: bool = False  # A decision has moved the indexes off the world's own.
    has_lost_start: bool = False
    told: list[str] = field(default_factory=list)  # all of it, in plain words
    questions: list[str] = field(default_factory=list)  # the messages of the holds that asked what a file means
    frozen: dict[Path, str] = field(default_factory=dict)
    built: Built = field(default_factory=lambda: Built("", True))
    new_release: str | None = None
    checked: list[str] = field(default_factory=list)  # the releases that the laws have been checked on
    decided: int = 0
    unasked: dict[str, tuple[Sender, File]] = field(default_factory=dict)  # what each unasked decision is about
    # While a warehouse has one open connection, more cost nothing.
    kept_open: dict[Workspace, Connection] = field(default_factory=dict)
    estimates: dict[str, pd.DataFrame | None] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.family, self.workspace = self.world.family, Workspace(self.folder / "workspace")
        self.senders = [Sender(table, self.workspace, Way().varied(self.random)) for table in self.world.tables]

    @property
    def period(self) -> date:
        """The newest that is due."""
        return self.world.ticks[self.tick][0]

    @property
    def as_of(self) -> date:
        return self.world.ticks[self.tick][1]

    def release_ids(self) -> list[str]:
        return sorted(path.name for path in self.workspace.releases.glob("[!.]*"))

    def connection(self, workspace: Workspace) -> Connection:
        if workspace not in self.kept_open:
            workspace.root.mkdir(exist_ok=True)
            self.kept_open[workspace] = self.engine.connect(workspace)
        return self.kept_open[workspace]

    def let_go(self, workspace: Workspace | None = None) -> None:
        """For a command or a step that needs the warehouse's file to itself."""
        if connection := self.kept_open.pop(workspace or self.workspace, None):
            connection.close()

    def query(self, sql: str, workspace: Workspace | None = None) -> pd.DataFrame:
        return self.connection(workspace or self.workspace).execute(sql).df(date_as_object=True)

    def fresh_estimates(self) -> pd.DataFrame | None:
        """What a workspace with no past makes of the data as they now stand. None if it cannot build them."""
        other = self.fresh("estimates")
        files = [path for path in sorted(other.inbox.rglob("*")) if path.is_file()]
        asked = sha256_value([self.as_of, self.parameters, *map(sha256_file, files)])
        if asked not in self.estimates:
            connection = self.connection(other)
            is_built = self.engine.estimate(connection, other, self.family, as_of=self.as_of)
            query = (
                f"select index_id, period_end, estimate as level, hold from intermediate.int_{self.family}__estimates"
            )
            self.estimates[asked] = connection.execute(query).df(date_as_object=True) if is_built else None
        return self.estimates[asked]

    def deliver(self, tick: int, but: Sender | None = None) -> str:
        """Gives back the files that came."""
        for sender in self.senders:
            sender.today = self.as_of
        files = [one.deliver(tick, self.newcomers) for one in self.senders if one is not but]
        if self.is_wrong():
            self.is_sound = self.is_punctual = False
        return "; ".join(filter(None, files)) or "nothing new"

    @property
    def is_plain(self) -> bool:
        return all(sender.is_plain for sender in self.senders)

    def is_wrong(self) -> bool:
        return any(sender.wrong_rows() or sender.tick < self.tick for sender in self.senders)

    def build(self, export: bool = False) -> None:
        """Builds again for as long as the operator has a question to answer, or an outdated file to mend."""
        for _ in range(MOST_QUESTIONS):
            self._take_back()
            self._tell()
            self.build_once(export)
            if not (self._answer() or self._mend_held() if self.built.ok else self._mend()):
                return
        raise Broken("Never stuck", f"true answers do not end the questions: {self.built.summary}")

    def _take_back(self) -> None:
        """A preference holds against all that comes before the next release, so one for a file since corrected is revoked."""
        for sender in self.senders:
            for decision, file in list(sender.preferred.items()):
                if not file.is_released and sender.outdated(file.rows):
                    self.decide("revoke", decision)
                    del sender.preferred[decision]
                    self.told.append(f"The operator no longer prefers {file}, which has been corrected.")

    def _tell(self) -> None:
        """Says what a file means where it cannot show that. No build has seen it, so the decision is a row of the feed."""
        for sender, file in [(one, file) for one in self.senders for file in one.folder.present.values()]:
            action, file.to_tell = file.to_tell, None
            earlier = [one.sha256 for one in replaced_by(sender, file)] if action == REPLACES else [""]
            for value in earlier if action else ():
                self.decided += 1
                terms = {"decision_id": f"told-{self.decided}", "decided_on": self.as_of, "action": action}
                terms |= {"subject": file.sha256, "value": value, "reason": "Simulated", "approved_by": "The simulator"}
                (folder := self.workspace.inbox / "decisions").mkdir(exist_ok=True)
                pd.DataFrame([terms]).to_csv(folder / f"told-{self.decided}.csv", index=False)
                sender.decided.append((file, str(action)))
                self.unasked[f"told-{self.decided}"] = (sender, file)
                self.told.append(f"The operator says, unasked: {action} {file}.")

    def _answer(self) -> bool:
        asked = self.query("from audit.holds where status = 'open' and check_name = 'two_readings' order by hold_id")
        self.questions += list(asked.message)
        answered: set[Listing] = set()
        # All are read first, as the answer to one may take away a file that another names.
        questions = [
            offered(message, remedy, self.senders) for message, remedy in zip(asked.message, asked.remedy, strict=True)
        ]
        for remedy, readings in zip(asked.remedy, questions, strict=True):
            if not readings:
                raise Broken("Never stuck", f"a question comes with no command that names a file: {remedy}")
            if answered & (listings := {reading.file.listing for reading in readings}):
                continue
            answered |= listings
            if true := true_reading(readings):
                decision = self.decide(*true.arguments)
                self.told.append(f"The operator is asked, and answers: {true.action} {true.file}.")
                if true.action == PREFER:
                    true.sender.preferred[decision.stem] = true.file
                else:
                    sent = true.sender.note_answer(true.file, true.action)
                    self.told += [f"That is not so of all its rows, so {true.sender} sends {one}." for one in sent]
                continue
            for sender, listing in dict.fromkeys((one.sender, one.file.listing) for one in readings):
                self.told.append(
                    f"The operator is asked. No answer is true, so {sender} sends {sender.set_straight(listing)}."
                )
        return bool(answered)

    def _mend(self) -> bool:
        """A refused file is saved over, or deleted, if its sender has already sent better. A decision about it goes too."""
        if lapsed := sorted(set(re.findall(r"plumbline decide revoke (told-\d+)", self.built.summary))):
            self.decide("revoke", *lapsed)
            self.told.append(f"The operator revokes {', '.join(lapsed)}, as the file has gone.")
            for sender, gone in (self.unasked[decision] for decision in lapsed):
                sender.decide_again(gone)
            return True
        if copy := re.search(r"(\w+/.*): it is a copy of .* Remove one of them", self.built.summary):
            for sender in self.senders:
                if file := sender.folder.present.get(self.workspace.inbox / copy[1]):
                    sender.folder.remove(file)
                    self.told.append(f"The operator removes {file}, which is a copy.")
                    return True
        named = self._named_in(self.built.summary)
        return self._set_straight(
            [(one, file) for one, file in named if file is not file.listing.files[-1] or one.outdated(file.rows)],
            "refused",
        )

    def _mend_held(self) -> bool:
        """A hold blames a file and says to correct it. Nobody accepts figures that they know have been corrected."""
        named = self._named_in(" ".join(self.query("select message from audit.holds where status = 'open'").message))
        return self._set_straight([(one, file) for one, file in named if one.outdated(file.rows)], "held")

    def _named_in(self, message: str) -> list[tuple[Sender, File]]:
        return [
            (sender, file)
            for sender in self.senders
            for file in sender.folder.present.values()
            if f"{sender.table.feed}/{file}" in message and file.listing in sender.listings
        ]

    def _set_straight(self, files: list[tuple[Sender, File]], fate: str) -> bool:
        for sender, listing in dict.fromkeys((sender, file.listing) for sender, file in files):
            self.told.append(f"An outdated file is {fate}, so {sender} sends {sender.set_straight(listing)}.")
        return bool(files)

    def build_once(self, export: bool = False) -> None:
        before = self.release_ids()
        try:
            if self.program:
                self.let_go()
                self.built = real_build(self.program, self.workspace, self.family, self.as_of)
            else:
                self.connection(self.workspace)
                self.built = self.engine.build(self.workspace, self.family, export, as_of=self.as_of)
        except PlumblineError as error:
            raise Broken("Never stuck", f"the build did not start: {error}") from None
        self.new_release = next((name for name in self.release_ids() if name not in before), None)
        if self.new_release:
            manifest = json.loads((self.workspace.releases / self.new_release / "manifest.json").read_bytes())
            inputs = manifest.get("inputs_added", manifest.get("inputs"))
            for sender in self.senders:
                sender.folder.note_release(inputs)
                sender.released_on = self.as_of

    def command(self, *arguments: object, workspace: Workspace | None = None) -> tuple[int, str]:
        if arguments[0] != "verify":
            self.let_go(workspace)
        home = {"PLUMBLINE_HOME": str((workspace or self.workspace).root)}
        done = CliRunner().invoke(main, list(map(str, arguments)), env=home, catch_exceptions=False)
        return done.exit_code, done.output

    def decide(self, *arguments: str, workspace: Workspace | None = None) -> Path:
        self.decided += 1
        terms = ("--reason", f"Simulated, number {self.decided}", "--by", "The simulator", "--on", self.as_of)
        status, said = self.command("decide", *arguments, *terms, workspace=workspace)
        if status:
            raise Broken("Never stuck", f"`plumbline decide {' '.join(arguments)}` was refused: {said.strip()}")
        return (workspace or self.workspace).inbox / "decisions" / f"{said.split()[2].rstrip(',')}.csv"

    def accept_holds(self, workspace: Workspace | None = None) -> int:
        """With the command that each hold's message gives."""
        said = self.command("holds", workspace=workspace)[1]
        if hold_ids := sorted(set(re.findall(r"plumbline decide accept (\S+)", said))):
            self.decide("accept", *hold_ids, workspace=workspace)
        return len(hold_ids)

    def set_parameters(self, **values: object) -> None:
        self.parameters |= values
        self.parameters["methodology_version"] = f"{self.parameters.get('methodology_version', 'v')}+"
        self.workspace.parameters.write_text(json.dumps({self.family: {k: str(v) for k, v in self.parameters.items()}}))

    def fresh(self, name: str) -> Workspace:
        """Another workspace, with what the data now say as one file from each sender."""
        other = Workspace(self.folder / name)
        shutil.rmtree(other.inbox, ignore_errors=True)
        (other.inbox / "decisions").mkdir(parents=True)
        for sender in self.senders:
            if len(sender.says):
                write_rows(other.inbox / sender.table.feed / f"{sender.table.sender}.csv", sender.says)
        for path in self.rulings:
            shutil.copy(path, other.inbox / "decisions")
        if self.parameters:
            shutil.copy(self.workspace.parameters, other.parameters)
        return other
