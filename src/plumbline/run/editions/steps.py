"""Puts a feed's files in their order of arrival, with what their names, layouts and decisions say of each."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import groupby

from plumbline.hashing import sha256_value
from plumbline.inputs import Input
from plumbline.reading.names import in_counting_order, original_of
from plumbline.run.editions.rulebook import rules_version
from plumbline.run.editions.terms import Answer, Limits, Rulings


@dataclass(frozen=True)
class Step:
    """The files of one feed that a build first released from, or that none has yet. Dicts are by an arrival's key."""

    arrivals: list[Input]
    saved_over: dict[str, list[Input]]  # the earlier files of its series, oldest first
    copied: dict[str, Input]  # the last earlier file whose name it has but for a browser's number or a suffix
    outdated: dict[str, list[Input]]  # the earlier files that it ends, as its source is complete
    answers: dict[str, list[tuple[Answer, Input | None]]]  # each with the file that it names, if it names one
    stamp: str  # changes with anything that the step's result depends on

    def involved(self) -> list[Input]:
        return [*self.arrivals, *(files[-1] for files in self.saved_over.values())]


class Deliveries:
    """The files that are in force in each complete source."""

    def __init__(self) -> None:
        self.files: list[Input] = []

    def outdated_by(self, arrivals: list[Input]) -> dict[str, list[Input]]:
        outdated: dict[str, list[Input]] = defaultdict(list)
        for folder in sorted({used.folder for used in arrivals if used.folder}):
            delivery = [used for used in arrivals if used.folder == folder]
            heirs = {name: used for used in delivery for name in (*used.replaces, used.series, used.name)}
            in_force = [used for used in self.files if used.is_in(folder)]
            # A delivery under the old names may have files that did not change, and so did not arrive.
            is_update = bool({used.name for used in in_force} & {used.name for used in delivery})
            for used in in_force:
                heir = heirs.get(used.name) or heirs.get(used.series)
                if heir or not is_update:
                    outdated[(heir or delivery[0]).key].append(used)
        if ended := {used.key for files in outdated.values() for used in files}:
            self.files = [used for used in self.files if used.key not in ended]
        self.files += arrivals
        return dict(outdated)


def _answers(used: Input, so_far: list[Input], answers: list[Answer]) -> list[tuple[Answer, Input | None]]:
    found = []
    for answer in answers:
        fitting = [one for one in so_far if one.key != used.key and answer.names(one)]
        # The bytes that are meant may have come again beside this file, and may then be the later of the two.
        older = [one for one in fitting if one.sha256 == fitting[-1].sha256 and one.arrival < used.arrival]
        named = next(reversed(older or fitting), None)
        if named or not answer.earlier:
            found.append((answer, named))
    return found


def plan_steps(inputs: list[Input], limits: Limits, ruled: Rulings) -> list[Step]:
    steps: list[Step] = []
    named: dict[str, list[Input]] = defaultdict(list)
    series_of: dict[str, str] = {}
    originals: dict[str, Input] = {}
    so_far: list[Input] = []
    deliveries, answered = Deliveries(), ruled.by_subject(inputs)
    for _, together in groupby(sorted(inputs, key=lambda used: (used.arrival, used.key)), lambda used: used.arrival):
        arrivals = list(together)
        so_far += arrivals
        for used in arrivals:
            for series in sorted({series_of[name] for name in used.replaces if name in series_of} - {used.series}):
                named[used.series] = sorted([*named[used.series], *named.pop(series, [])], key=lambda one: one.arrival)
        saved_over = {used.key: list(named[used.series]) for used in arrivals if named[used.series]}
        copied = {
            used.key: original
            for used in arrivals
            if used.key not in saved_over and (original := originals.get(original_of(used.first_name)))
        }
        outdated = deliveries.outdated_by(arrivals)
        answers = {
            used.key: found for used in arrivals if (found := _answers(used, so_far, answered.get(used.key, [])))
        }
        seen = [
            [
                *(used.reading, used.first_name, used.series, used.replaces, used.arrived),
                ruled.withdrawn.members(used.sha256),
                [one.key for one in (*saved_over.get(used.key, [])[-1:], *outdated.get(used.key, []))],
                [[answer.reading, answer.from_day, one and one.key] for answer, one in answers.get(used.key, [])],
            ]
            for used in arrivals
        ]
        stamp = sha256_value([steps[-1].stamp if steps else [limits, rules_version()], seen])
        steps.append(Step(arrivals, saved_over, copied, outdated, answers, stamp))
        for used in arrivals:
            named[used.series].append(used)
            series_of[used.name] = used.series
        for used in sorted(arrivals, key=lambda used: in_counting_order(used.first_name)):
            originals[original_of(used.first_name)] = used
    return steps
