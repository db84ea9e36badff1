"""Runs seeded lives for a given time, or one life again. Exits with 1 if a law broke."""

import os
import sys
import time
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from functools import partial
from itertools import count
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from plumbline.project import FAMILIES
from simulator.programs import compile_project
from simulator.runner import live, try_a_life

Life = Callable[[str, int], tuple[int, str | None]]


def _many_lives(one_life: Life, families: tuple[str, ...], first: int, minutes: float, jobs: int) -> bool:
    started, seeds = time.monotonic(), count(first)
    steps = lives = broken = 0
    running: dict[Future[tuple[int, str | None]], str] = {}
    with ProcessPoolExecutor(jobs, get_context("spawn")) as pool:
        while running or time.monotonic() - started < 60 * minutes:
            while len(running) < jobs and time.monotonic() - started < 60 * minutes:
                family = families[(seed := next(seeds)) % len(families)]
                running[pool.submit(one_life, family, seed)] = f"{family}, seed {seed}"
            for done in wait(running, return_when=FIRST_COMPLETED).done:
                taken, report = done.result()
                steps, lives, broken = steps + taken, lives + 1, broken + bool(report)
                print(f"{running.pop(done)}: {taken} steps. {report or 'The laws held.'}", flush=True)
    hours = (time.monotonic() - started) / 3600
    print(f"{lives} lives, {steps:,} steps, {steps / hours:,.0f} steps an hour. {broken} broke a law.")
    return not broken


@click.command()
@click.option("--minutes", default=10.0, show_default=True, help="How long to go on starting lives.")
@click.option("--family", "families", type=click.Choice(FAMILIES), multiple=True, help="Default: each in turn.")
@click.option("--seed", type=int, help="The first life's seed. Default: a new one.")
@click.option("--length", default=30, show_default=True, help="The steps in a life.")
@click.option("--steps", help="Live only these steps, as a failure printed them.")
@click.option("--real", is_flag=True, help="Go through the real `plumbline build` too, which is much slower.")
@click.option("--cut/--no-cut", default=True, help="Cut a failing life down to the steps that matter.")
@click.option("--jobs", default=os.cpu_count() or 1, help="Lives at once. Default: one a core.")
def main(
    minutes: float,
    families: tuple[str, ...],
    seed: int | None,
    length: int,
    steps: str | None,
    real: bool,
    cut: bool,
    jobs: int,
) -> None:
    if steps is not None and (len(families) != 1 or seed is None):
        raise click.UsageError("--steps needs one --family and a --seed.")
    first = int(time.time()) if seed is None else seed
    with TemporaryDirectory(prefix="plumbline-simulator-") as folder:
        engine = compile_project(Path(folder))
        if steps is None:
            one_life = partial(try_a_life, engine, length=length, cut=cut, real=real)
            sys.exit(0 if _many_lives(one_life, families or FAMILIES, first, minutes, jobs) else 1)
        lived = live(engine, families[0], first, steps.split(), is_real=real)
    print(lived.report() if lived.broken else "\n".join([*lived.told, "The laws held."]))
    sys.exit(1 if lived.broken else 0)


if __name__ == "__main__":
    main()
