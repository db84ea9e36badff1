"""The things that people do. Each gives back what it did in plain words, or None if it cannot be done now."""

import shutil
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from random import Random
from unittest.mock import patch

from plumbline.hashing import sha256_file
from plumbline.record import writer
from simulator.life import Broken, Life
from simulator.sender import HABITS, Sender

Action = Callable[[Life, Sender, Random], str | None]


@dataclass(frozen=True)
class Kind:
    act: Action
    weight: int
    is_careless: bool  # only a careless life takes it
    is_local: bool  # it touches only its own sender's files


KINDS: dict[str, Kind] = {}


def step(weight: int, careless: bool = False, local: bool = False) -> Callable[[Action], Action]:
    def register(act: Action) -> Action:
        KINDS[act.__name__] = Kind(act, weight, careless, local)
        return act

    return register


def _advance(life: Life, ticks: int) -> bool:
    if life.tick + ticks >= len(life.world.ticks) - 1:
        return False
    life.tick += ticks
    return True


def _spoilable(life: Life, sender: Sender) -> list[int]:
    """The newest rows first. A sender makes at most two mistakes at a time, or its file would be another file."""
    rows = sender.says[~sender.says.is_false]
    if dated_by := sender.table.dated_by:
        rows = rows[rows[dated_by] > life.world.base].sort_values(dated_by, ascending=False, kind="stable")
    wrong = [row for row in sender.wrong_rows() if not sender.table.rows.is_false[row]]
    return list(rows.index) if sender.table.figures and len(wrong) < 2 else []


def _recent(random: Random, rows: list[int]) -> int:
    return rows[int(len(rows) * random.random() ** 4)]


def _spoil(life: Life) -> None:
    life.is_sound = life.is_punctual = False


@step(22)
def deliver(life: Life, _: Sender, random: Random) -> str | None:
    if not _advance(life, random.choice([1, 1, 1, 2])):
        return None
    life.deliver(life.tick)
    return f"Everyone delivers on time, up to {life.period}."


@step(3)
def deliver_early(life: Life, _: Sender, random: Random) -> str | None:
    life.deliver(life.tick + 1)
    return f"Everyone delivers up to {life.world.ticks[life.tick + 1][0]}, before it is due."


@step(4, careless=True)
def deliver_late(life: Life, sender: Sender, _: Random) -> str | None:
    if sender.tick < life.tick or not _advance(life, 1):
        return None
    life.deliver(life.tick, but=sender)
    return f"Everyone but {sender} delivers up to {life.period}."


@step(6)
def change_habit(life: Life, sender: Sender, random: Random) -> str | None:
    sender.habit = random.choice(HABITS)
    return (
        deliver(life, sender, random) and f"{sender} now sends {sender.habit}. Everyone delivers up to {life.period}."
    )


@step(8, local=True)
def repack(_: Life, sender: Sender, random: Random) -> str | None:
    if not (names := [name for name, rows in sender.files.items() if len(rows) > 3]):
        return None
    name, how = random.choice(names), random.choice(["renames", "zips", "splits", "sends again", "clears away"])
    rows, was_newest = sender.files[name], name == sender.newest
    if how == "clears away":
        return f"{sender} clears away {name}." if sender.is_released(name) and sender.remove(name) else None
    if how in ("renames", "zips"):
        return f"{sender} {how} {name}, which gives {_rename(sender, name, how)}."
    # Half of a file does not show what an unreleased edition left out of the other half.
    if how == "splits" and name in sender.pruned and not sender.is_released(name):
        return None
    sender.copied |= set(rows)
    if how == "splits":
        sender.write(name, rows[: len(rows) // 2])
    new = sender.write_new(rows[len(rows) // 2 :] if how == "splits" else rows)
    sender.newest = new if was_newest else sender.newest
    return f"{sender} {how} {name}, which gives {new}."


def _rename(sender: Sender, name: str, how: str) -> str:
    sender.rename(name, new := sender.new_name(".zip" if how == "zips" else Path(name).suffix))
    return new


@step(10, careless=True, local=True)
def mistype(life: Life, sender: Sender, random: Random) -> str | None:
    if not (rows := _spoilable(life, sender)):
        return None
    row, figure = _recent(random, rows), random.choice(sender.table.figures)
    if not sender.says[figure][row] > 0:
        return None
    factor = random.choice([1.03, 0.9, 1.25, 1.25, 10, 0.001])
    if not (how := sender.scale(row, figure, factor)):
        return None
    _spoil(life)
    return f"{sender} has {figure} {factor} times too large in row {row}, {how}."


@step(3, careless=True, local=True)
def misprice_a_delivery(life: Life, sender: Sender, random: Random) -> str | None:
    if not _spoilable(life, sender) or sender.tick < 1 or not sender.table.dated_by:
        return None
    figure, factor = sender.table.figures[0], random.choice([1.04, 100])
    if not (rows := list(sender.says.index[(sender.says.tick == sender.tick) & ~sender.says.is_false])):
        return None
    sender.says.loc[rows, figure] *= factor
    _spoil(life)
    return f"{sender} has {figure} {factor} times too large in all its last delivery, {sender.resend(rows)}."


def _last_delivery(sender: Sender) -> list[int]:
    """Its rows, if each lies in one file only, so that whatever is done to that file is all that the data say."""
    rows = list(sender.says.index[(sender.says.tick == sender.tick) & ~sender.says.is_false])
    return rows if all(map(sender.has_one_copy, rows)) else []


@step(3, careless=True, local=True)
def send_stale_figures(life: Life, sender: Sender, random: Random) -> str | None:
    if not _spoilable(life, sender) or sender.tick < 1 or not sender.table.dated_by:
        return None
    rows, figures = _last_delivery(sender), list(sender.table.figures)
    earlier = sender.says[(sender.says.tick < sender.tick) & ~sender.says.is_false].tail(len(rows))
    if (
        not rows
        or len(earlier) < len(rows)
        or earlier[figures].isna().to_numpy().any()
        or sender.says[figures].loc[rows].isna().to_numpy().any()
    ):
        return None
    sender.says.loc[rows, figures] = earlier[figures].to_numpy()
    _spoil(life)
    return f"{sender} sends its earlier figures again under the newest dates, {sender.resend(rows)}."


@step(3, careless=True, local=True)
def zero_or_negate(life: Life, sender: Sender, random: Random) -> str | None:
    if not _spoilable(life, sender) or sender.tick < 1 or not (rows := _last_delivery(sender)):
        return None
    row, figure, factor = random.choice(rows), random.choice(sender.table.figures), random.choice([0, -1])
    if not sender.says[figure][row] > 0 or not (how := sender.scale(row, figure, factor)):
        return None
    _spoil(life)
    return f"{sender} has {'the wrong sign' if factor else 'a 0'} for {figure} in row {row}, {how}."


@step(8, careless=True, local=True)
def delete_a_row(life: Life, sender: Sender, random: Random) -> str | None:
    if not (rows := _spoilable(life, sender)) or not sender.can_delete(row := _recent(random, rows)):
        return None
    _spoil(life)
    return f"{sender} deletes row {row} from {sender.delete(row)}."


def put_right(sender: Sender, random: Random) -> list[str]:
    """Corrects what is mistyped, restores what is missing, and calls off what will not happen."""
    done, wrong = [], sender.wrong_rows()
    false = [row for row in wrong if sender.table.rows.is_false[row]]
    for row in false:
        if sender.can_delete(row):
            done.append(f"calls off row {row} by deleting it from {sender.delete(row)}")
    if true := [row for row in wrong if row not in false]:
        missing = [row for row in true if row not in sender.says.index]
        sender.say(true)
        for row in missing:
            # Back into the file that has its neighbours, if one still has.
            for name in [name for name in sender.holding(row - 1) if name in sender.holding(row + 1)][:1]:
                sender.files[name].append(row)
        done.append(f"puts right {len(true)} rows, {sender.resend(true, not missing and random.random() < 0.4)}")
    return done


@step(12, careless=True, local=True)
def correct(life: Life, sender: Sender, random: Random) -> str | None:
    return f"{sender} {', and '.join(done)}." if (done := put_right(sender, random)) else None


@step(5, careless=True, local=True)
def edit_under_a_new_name(life: Life, sender: Sender, random: Random) -> str | None:
    before = {name: list(rows) for name, rows in sender.files.items()}
    if not (told := correct(life, sender, random) or delete_a_row(life, sender, random)):
        return None
    how, names = random.choice(["renames", "zips"]), [name for name in before if sender.files[name] != before[name]]
    return " ".join([told, *(f"It {how} {name}, which gives {_rename(sender, name, how)}." for name in names)])


@step(2, careless=True)
def withdraw_a_file(life: Life, sender: Sender, random: Random) -> str | None:
    names = [
        name
        for name, rows in sender.files.items()
        if name not in sender.edited and not sender.copied & set(rows) and sender.is_released(name)
    ]
    if not names or not sender.table.dated_by or not life.built.ok:
        return None
    name = random.choice(names)
    life.decide("withdraw_file", sha256_file(sender.folder / name)[:12])
    rows = sender.remove(name)
    life.has_lost_start |= bool(sender.says[sender.table.dated_by][rows].min() <= life.world.base)
    sender.says = sender.says.drop(rows)
    # Sent again, the same bytes would still be withdrawn.
    sender.says["note"] = sender.table.rows["note"] = f"after {name}"
    _spoil(life)
    return f"The operator withdraws {sender}/{name} by mistake."


@step(5)
def bring_a_newcomer(life: Life, _: Sender, random: Random) -> str | None:
    waiting = sorted({name for table in life.world.tables for name in table.rows.newcomer} - {"", *life.newcomers})
    if not waiting:
        return None
    life.newcomers.add(name := random.choice(waiting))
    life.is_punctual = False
    life.deliver(max(sender.tick for sender in life.senders))
    return f"In comes {name}, with its past."


@step(6, careless=True)
def restate(life: Life, _: Sender, random: Random) -> str | None:
    levels = life.query("select index_id, period_end from marts.index_levels order by period_end desc, index_id")
    if levels.empty or not life.built.ok:
        return None
    index_id, period = levels.iloc[_recent(random, list(levels.index))]
    subject = ".".join(index_id.split(".")[: random.choice([1, 1, 2, 3])])
    life.decide("restate", subject, "--from-period", str(period), *life.world.restates_with)
    return f"The operator restates {subject} from {period}."


@step(3, careless=True)
def relaunch(life: Life, sender: Sender, _: Random) -> str | None:
    subject = f"home.{sender.table.sender}" if life.world.has_lanes else life.family
    if not life.built.ok or life.query(f"from marts.indexes where starts_with(index_id, '{subject}')").empty:
        return None
    life.decide("relaunch", subject, *life.world.restates_with)
    return f"The operator relaunches {subject}."


@step(4, careless=True)
def accept(life: Life, _: Sender, __: Random) -> str | None:
    count = life.built.ok and life.accept_holds()
    return f"The operator accepts {count} holds without looking." if count else None


@step(4)
def rule(life: Life, _: Sender, random: Random) -> str | None:
    if life.is_wrong() or not life.built.ok:
        return None
    decision = life.world.ruling(random, life.period)
    life.rulings.append(life.decide(*decision))
    life.is_ruled, life.is_punctual = True, False
    return f"The committee decides: {' '.join(decision)}."


@step(2)
def withhold(life: Life, _: Sender, __: Random) -> str | None:
    if not life.built.ok or not life.release_ids():
        return None
    period = life.world.ticks[life.tick + 1][0]
    life.rulings.append(life.decide("withhold", life.family, "--from-period", str(period)))
    return f"The committee withholds {period}."


@step(2)
def revoke(life: Life, _: Sender, random: Random) -> str | None:
    if not (open_ones := [path for path in life.rulings if "-revoke-" not in path.name]) or not life.built.ok:
        return None
    life.rulings.remove(path := random.choice(open_ones))
    life.decide("revoke", path.stem)
    life.is_punctual = False
    return f"The committee revokes {path.stem}."


@step(3)
def change_a_parameter(life: Life, _: Sender, random: Random) -> str | None:
    name = random.choice(sorted(life.world.parameters))
    life.set_parameters(**{name: random.choice(life.world.parameters[name])})
    life.is_punctual = False
    return f"The owner sets {name} to {life.parameters[name]}, under a new methodology version."


@step(3)
def delete_a_cache(life: Life, _: Sender, random: Random) -> str | None:
    life.build(export=True)
    query = (
        "select index_id, period_end, round(level, 4), published_level, status from marts.index_estimates order by all"
    )
    before, path = (
        life.query(query),
        random.choice([life.workspace.warehouse, life.workspace.cache, life.workspace.published]),
    )
    was_built = life.built.ok
    life.let_go()
    shutil.rmtree(path) if path.is_dir() else path.unlink()
    life.build(export=True)
    if life.new_release or life.built.ok != was_built or (was_built and not life.query(query).equals(before)):
        raise Broken("Caches are only caches", f"the results changed when {path.name} was deleted")
    return f"Someone deletes {path.name}."


class Killed(BaseException):
    pass


@step(3)
def kill_a_build(life: Life, sender: Sender, random: Random) -> str | None:
    if life.program or not deliver(life, sender, random):
        return None
    left, flushes = life.folder / "killed", iter(range(random.randrange(20), -1, -1))

    def flush(_: object) -> None:
        # A kill runs no clean-up, so the workspace goes on from a copy made at that instant.
        if not next(flushes):
            shutil.copytree(life.workspace.root, left)
            raise Killed

    with patch.object(writer, "_flush", flush), suppress(Killed):
        life.build()
    if left.exists():
        life.let_go()
        shutil.rmtree(life.workspace.root)
        left.rename(life.workspace.root)
    return f"Everyone delivers up to {life.period}, and the build is killed while it writes."
