"""Lives one life, and cuts a failing one down to the steps that matter."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

import pandas as pd

from simulator import laws
from simulator.engine import Engine
from simulator.life import Broken, Life
from simulator.programs import RELEASED, TODAYS, lend_parse, released_program
from simulator.sender import Sender
from simulator.steps import KINDS
from simulator.steps.edits import put_right
from simulator.worlds import WORLDS
from simulator.worlds.homes import COUNTIES

# A step is written kind:number. The number picks its sender and seeds its choices, so it does much the same when
# others are cut out.
UPGRADE, MOST_ROUNDS = "upgrade", 12
LOCAL = {name for name, kind in KINDS.items() if kind.is_local}
MISTAKES = {name for name in LOCAL if KINDS[name].is_careless} - {"correct"}


@dataclass
class Lived:
    family: str
    seed: int
    steps: list[str] = field(default_factory=list)  # those that could be done
    tried: list[str] = field(default_factory=list)  # with the others, which may still have set off a build
    told: list[str] = field(default_factory=list)
    broken: Broken | None = None
    vintages: pd.DataFrame | None = None

    def report(self) -> str:
        command = f"python -m simulator --family {self.family} --seed {self.seed} --steps '{' '.join(self.tried)}'"
        return "\n".join([f"BROKEN {self.broken}", *(f"  {line}" for line in self.told), f"  Again: {command}"])


def is_careless(seed: int) -> bool:
    return seed % 4 > 0


def plan(family: str, seed: int, length: int, may_upgrade: bool = True) -> list[str]:
    """More steps than `length`, as some will not apply. One life in twelve starts under a released commit."""
    random = Random(f"steps {seed}")
    kinds = {name: kind.weight for name, kind in KINDS.items() if is_careless(seed) or not kind.is_careless}
    names = [UPGRADE] if may_upgrade and random.random() < 1 / 12 else []
    # Half of all lives are only about files, so that one delivery often bears on another.
    if random.random() < 0.5:
        kinds = {name: weight for name, weight in kinds.items() if name in {*LOCAL, "deliver", "change_habit"}}
    names += random.choices(list(kinds), list(kinds.values()), k=3 * length)
    steps = []
    for name in names:
        # Builds are what a life costs, so several senders take such a step before one build.
        number, lanes = random.randrange(1000), (len(COUNTIES) if family == "home" else 2) if name in LOCAL else 1
        steps += [f"{name}:{number + lane}" for lane in range(lanes)]
        # Most mistakes are soon noticed, some before the next delivery and some after it.
        if name in MISTAKES and random.random() < 0.7:
            steps += [f"deliver:{number}"] if random.random() < 0.7 else []
            steps += [f"correct:{number + lane}" for lane in range(lanes)]
    return steps


def _start_under(life: Life, commit: str) -> list[str]:
    todays, life.program = life.program, released_program(commit, life.engine.warehouse.parent)
    if life.program is None:
        life.program = todays
        return []
    # A released commit asks no questions, and may have no table of holds to look for them in.
    life.build_once()
    life.program = TODAYS
    life.set_parameters()
    life.is_punctual = False
    life.build()
    life.program = todays
    return [f"{commit} makes the first release. The owner upgrades, and takes today's method."]


def _outlive_announcements(life: Life, lived: Lived) -> None:
    """An action that was wrongly left in force shows only once its day has come."""
    last, start = len(life.world.ticks) - 2, life.tick
    for sender in (one for one in life.senders if one.table.is_announced):
        rows = sender.table.rows.loc[sorted(sender.sent)]
        while life.tick < last and (rows.ex_date[rows.is_false] > life.period).any():
            life.tick += 1
    if life.tick > start:
        lived.told.append(f"Everyone delivers up to {life.period}: {life.deliver(life.tick)}.")


def _settle(life: Life, lived: Lived) -> None:
    """Everyone puts their data right, and the operator does what the messages say."""
    lived.told.append("Everyone puts their data right. The operator accepts what is still held, and restates.")
    life.deliver(max(life.tick, *(sender.tick for sender in life.senders)))
    lived.told += filter(None, [put_right(sender, life.random) for sender in life.senders])
    life.build()
    laws.check_laws(life)
    _outlive_announcements(life, lived)
    if life.release_ids():
        start = (
            ("relaunch", life.family) if life.has_lost_start else ("restate", life.family, "--from-period", "2000-01")
        )
        life.decide(*start, *life.world.restates_with)
    for _ in range(MOST_ROUNDS):
        life.build()
        if not life.built.ok or not life.accept_holds():
            break
    life.has_lost_start = False
    laws.check_laws(life)
    laws.same_as_a_fresh_record(life)
    laws.true_to_the_world(life)


def _in_turn(life: Life) -> list[Sender]:
    """Where some data come by date and others once, the first get more of the steps."""
    begun = [sender for sender in life.senders if sender.sent]
    return begun + 5 * [sender for sender in begun if sender.table.dated_by]


def _take_steps(life: Life, lived: Lived, steps: Sequence[str], length: int | None) -> None:
    lived.told.append(f"The first files are {life.deliver(0)}.")
    if steps and steps[0].startswith(UPGRADE):
        lived.steps.append(steps[0])
        lived.tried.append(steps[0])
        lived.told += _start_under(life, RELEASED[int(steps[0].split(":")[1]) % len(RELEASED)])
    first_own = len(life.release_ids())
    unbuilt = set(life.senders)
    for name, number in (step.split(":") for step in steps if not step.startswith(UPGRADE)):
        if len(lived.steps) == length:
            break
        lived.tried.append(f"{name}:{number}")
        random, kind = Random(f"{name} {number}"), KINDS[name]
        turns = _in_turn(life)
        sender = turns[int(number) % len(turns)]
        # Different senders' files come before one build, and so at times do two from one sender.
        shares_a_build = kind.is_local and (sender not in unbuilt or (bool(life.checked) and random.random() < 0.3))
        if unbuilt and not shares_a_build:
            life.build()
            laws.check_laws(life)
            unbuilt = set()
        lived.steps.append(f"{name}:{number}")
        if told := kind.act(life, sender, random):
            lived.told.append(told)
            unbuilt |= {sender} if kind.is_local else set(life.senders)
        else:
            lived.steps.pop()
    life.build()
    laws.check_laws(life)
    _settle(life, lived)
    own = life.release_ids()[first_own:]
    for release_id in life.random.sample(own, min(len(own), 1 + len(lived.steps) // 12)):
        laws.replays(life, release_id)


def live(
    engine: Engine, family: str, seed: int, steps: Sequence[str], length: int | None = None, is_real: bool = False
) -> Lived:
    lived, random = Lived(family, seed), Random(f"{family} {seed}")
    with TemporaryDirectory(prefix="plumbline-life-") as folder:
        life = Life(WORLDS[family](random), engine, Path(folder), random, TODAYS if is_real else None)
        life.told = lived.told
        if is_real:
            lend_parse(engine, life.workspace)
        try:
            _take_steps(life, lived, steps, length)
        except Broken as broken:
            lived.broken = broken
        else:
            lived.vintages = life.query(
                "select index_id, period_end, version, round(level, 4), release_id from marts.index_vintages order by all"
            )
        for connection in life.kept_open.values():
            connection.close()
    return lived


def cut_down(engine: Engine, lived: Lived) -> Lived:
    """Leaves out ever smaller runs of steps, for as long as the same law still breaks."""
    size = len(lived.steps) // 2 or 1
    while size:
        start = 0
        while start < len(lived.steps):
            shorter = live(engine, lived.family, lived.seed, lived.steps[:start] + lived.steps[start + size :])
            if shorter.broken and lived.broken and shorter.broken.law == lived.broken.law:
                lived = shorter
            else:
                start += size
        size //= 2
    return lived


def also_for_real(engine: Engine, lived: Lived) -> Lived:
    """The same steps through the real `plumbline build`, which must publish the same values."""
    real = live(engine, lived.family, lived.seed, lived.tried, is_real=True)
    if real.vintages is not None and lived.vintages is not None and not real.vintages.equals(lived.vintages):
        real.broken = Broken("The route does not matter", "the real build and the simulator's published other values")
    return real


def try_a_life(engine: Engine, family: str, seed: int, length: int, cut: bool, real: bool) -> tuple[int, str | None]:
    """The count of its steps, and the report if it broke a law."""
    # Only a build in this process can be killed at a chosen instant.
    steps = [step for step in plan(family, seed, length) if not (real and step.startswith("kill"))]
    lived = live(engine, family, seed, steps, length)
    if lived.broken:
        return len(lived.steps), (cut_down(engine, lived) if cut else lived).report()
    lived = also_for_real(engine, lived) if real else lived
    return len(lived.steps), lived.report() if lived.broken else None
