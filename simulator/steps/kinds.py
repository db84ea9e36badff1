"""The register of the kinds of step, and what they share."""

from collections.abc import Callable
from dataclasses import dataclass
from random import Random

from simulator.life import Life
from simulator.sender import Sender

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


def recent(random: Random, rows: list[int]) -> int:
    return rows[int(len(rows) * random.random() ** 4)]


def spoil(life: Life) -> None:
    life.is_sound = life.is_punctual = False
