"""What senders do to their files."""

from pathlib import Path
from random import Random

from simulator.life import Life
from simulator.sender import HABITS, Sender
from simulator.steps.kinds import recent, spoil, step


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
    row, figure = recent(random, rows), random.choice(sender.table.figures)
    if not sender.says[figure][row] > 0:
        return None
    factor = random.choice([1.03, 0.9, 1.25, 1.25, 10, 0.001])
    if not (how := sender.scale(row, figure, factor)):
        return None
    spoil(life)
    return f"{sender} has {figure} {factor} times too large in row {row}, {how}."


@step(3, careless=True, local=True)
def misprice_a_delivery(life: Life, sender: Sender, random: Random) -> str | None:
    if not _spoilable(life, sender) or sender.tick < 1 or not sender.table.dated_by:
        return None
    figure, factor = sender.table.figures[0], random.choice([1.04, 100])
    if not (rows := list(sender.says.index[(sender.says.tick == sender.tick) & ~sender.says.is_false])):
        return None
    sender.says.loc[rows, figure] *= factor
    spoil(life)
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
    spoil(life)
    return f"{sender} sends its earlier figures again under the newest dates, {sender.resend(rows)}."


@step(3, careless=True, local=True)
def zero_or_negate(life: Life, sender: Sender, random: Random) -> str | None:
    if not _spoilable(life, sender) or sender.tick < 1 or not (rows := _last_delivery(sender)):
        return None
    row, figure, factor = random.choice(rows), random.choice(sender.table.figures), random.choice([0, -1])
    if not sender.says[figure][row] > 0 or not (how := sender.scale(row, figure, factor)):
        return None
    spoil(life)
    return f"{sender} has {'the wrong sign' if factor else 'a 0'} for {figure} in row {row}, {how}."


@step(8, careless=True, local=True)
def delete_a_row(life: Life, sender: Sender, random: Random) -> str | None:
    if not (rows := _spoilable(life, sender)) or not sender.can_delete(row := recent(random, rows)):
        return None
    spoil(life)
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
