"""Writes the pages in docs/reference from the project's YAML and rule files. Run it with `make columns`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Any

import yaml

from plumbline.project import FAMILIES, declared_sources
from plumbline.reading.feeds import feeds

ROOT = Path(__file__).resolve().parents[1]
NOTE = "<!-- `make columns` writes this page from the project's {} files. Edit those, not this. -->"
GROUPS = ("shared", "audit", "record", *FAMILIES, "daily")
LAYERS = ("staging", "intermediate", "python_models", "release", "marts")
RULES = ROOT / "src" / "plumbline" / "run" / "editions" / "rules"
# The folders of rules, in the order in which an arrival first meets them.
RULE_FOLDERS = {
    "files": "Which files bear on one another, and what the user has said of them.",
    "overlap": "Rows of different files that share a key: what one inherits, which is no news, and which disagree.",
    "comparison": "What becomes of the rows of a file that a new one may replace.",
    "copies": "What becomes of other files' copies of a row that is left out.",
    "unordered": "Files that came together, with nothing to say which is the later.",
    "ledger": "What a step records, and how it is undone.",
    "rows": "Definitions that the other rules share.",
}


@dataclass(frozen=True)
class Model:
    name: str
    description: str
    audience: str
    declared_in: Path  # relative to the repository
    unit_tests: int

    @property
    def folders(self) -> tuple[str, ...]:
        return tuple(part for part in self.declared_in.parent.parts if part != "models")

    @property
    def group(self) -> str:
        """Its family, or the shared folder that it is in. A release model has its family in its name alone."""
        if len(self.folders) > 1:
            return self.folders[1]
        return next((family for family in FAMILIES if family in self.name), "shared")

    @property
    def step(self) -> str:
        return self.folders[2] if len(self.folders) > 2 else self.folders[0]

    @property
    def code(self) -> Path:
        return self.declared_in.with_name(self.name + (".py" if self.step == "python_models" else ".sql"))


def _cell(text: str) -> str:
    return " ".join(text.split()).replace("|", r"\|").replace("<", "&lt;")


def _models() -> Iterator[Model]:
    for path in (*ROOT.glob("models/**/*.yml"), *ROOT.glob("python_models/**/*.yml")):
        declared: dict[str, Any] = yaml.load(path.read_text(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
        tested = [test["model"] for test in declared.get("unit_tests", ())]
        for model in declared.get("models", ()):
            audience = model.get("config", {}).get("meta", {}).get("audience", "warehouse only")
            name = model["name"]
            yield Model(name, _cell(model["description"]), audience, path.relative_to(ROOT), tested.count(name))


def _macros() -> dict[str, Path]:
    return {
        name: path.relative_to(ROOT)
        for path in ROOT.glob("macros/**/*.sql")
        for name in re.findall(r"{%-? macro (\w+)", path.read_text())
    }


def _macro_link(model: Model, macros: dict[str, Path]) -> str:
    """Where the rule is, for a model whose file has no query of its own around a macro's call."""
    outside_blocks = re.sub(
        r"{% set \w+ %}.*?{% endset %}|{%.*?%}|{#.*?#}|--[^\n]*", "", (ROOT / model.code).read_text(), flags=re.DOTALL
    )
    calls = [name for name in re.findall(r"{{-?\s*(\w+)\(", outside_blocks) if name != "config"]
    if not calls or re.sub(r"{{.*?}}", "", outside_blocks, flags=re.DOTALL).strip():
        return ""
    return f" Its SQL is the macro [`{calls[0]}`](../../{macros[calls[0]].as_posix()})."


def _feeds_page() -> Iterator[str]:
    yield "# The columns of each feed\n"
    yield "A file must have the columns in bold. Any feed may add `available_on`, the day on which a row became known."
    yield "[Feeds](../feeds.md) says which feeds each family needs."
    for name, feed in sorted(feeds().items()):
        yield f"\n## {name}\n\n{_cell(declared_sources()[f'raw.{name}']['description'])}\n"
        yield "| Column | Meaning |\n|---|---|"
        for column in (column for column in feed.columns if column.name != "available_on"):
            label = f"**`{column.name}`**" if column.required or column.required_unless else f"`{column.name}`"
            unlisted = column.values and column.values[0] not in column.description
            values = f" One of `{'`, `'.join(column.values)}`." if unlisted else ""
            yield f"| {label} | {_cell(column.description)}{values} |"


def _marts_page(models: list[Model]) -> Iterator[str]:
    yield "# Every mart\n"
    yield "Each table links to the file that describes its columns. [Marts](../marts.md) explains the audiences."
    groups = defaultdict(list)
    for model in (model for model in models if model.step == "marts"):
        groups[model.group].append(model)
    for group, members in groups.items():
        yield f"\n## {group}\n\n| Table | Audience | What it holds |\n|---|---|---|"
        for model in members:
            table = f"{'audit' if group == 'audit' else 'marts'}.{model.name}"
            yield f"| [`{table}`](../../{model.declared_in.as_posix()}) | {model.audience} | {model.description} |"


def _models_page(models: list[Model]) -> Iterator[str]:
    yield "# Every model\n"
    yield "The models are listed by family, and then by the step that their folder is named for. Each name links to the"
    yield "model's code. A unit test gives a model a few rows and states the rows that must come out, so it is also a"
    yield "small example of the rule. The `daily` models serve both `reit` and `alt_income`.\n"
    yield "The [rules that settle editions](edition_rules.md) of input files run before any model, and have their own list.\n"
    groups: dict[str, dict[str, list[Model]]] = defaultdict(lambda: defaultdict(list))
    for model in models:
        groups[model.group][model.step].append(model)
    yield ", ".join(f"[{group}](#{group})" for group in groups)
    macros = _macros()
    for group, steps in groups.items():
        yield f"\n## {group}"
        for step, members in steps.items():
            yield f"\n### {group}: {step.replace('_', ' ')}\n\n| Model | What it holds | Unit tests |\n|---|---|---|"
            for model in members:
                tests = f"[{model.unit_tests}](../../{model.declared_in.as_posix()})" if model.unit_tests else ""
                about = model.description + _macro_link(model, macros)
                yield f"| [`{model.name}`](../../{model.code.as_posix()}) | {about} | {tests} |"


def _rules_page() -> Iterator[str]:
    yield "# Every rule that settles editions\n"
    yield "These rules decide which rows stay in use when a file is [saved over another](../your_data.md#editing-a-file) or"
    yield "overlaps it. They run before any [model](models.md), once for each arrival of a feed's files, so they are not in"
    yield "the lineage graph. Each is a Jinja template of SQL. `feed.edition` in a rule is the `edition` entry in that feed's"
    yield "`meta`, and `share` is the parameter `edition_repeated_share`.\n"
    yield "Python does the rest: [`ledger.py`](../../src/plumbline/run/editions/ledger.py) runs the rules in order,"
    yield "[`kinship.py`](../../src/plumbline/run/editions/kinship.py) pairs files by their names, layouts, decisions and"
    yield "counts of shared rows, and [`inheritance.py`](../../src/plumbline/run/editions/inheritance.py) chooses the files"
    yield "that give and take a missing column."
    folders = defaultdict(list)
    for path in sorted(RULES.rglob("*.sql"), key=lambda path: (list(RULE_FOLDERS).index(path.parent.name), path.name)):
        folders[path.parent.name].append(path)
    for folder, paths in folders.items():
        yield f"\n## {folder}\n\n{RULE_FOLDERS[folder]}\n\n| File | The rule |\n|---|---|"
        for path in paths:
            comment = takewhile(lambda line: line.startswith("--"), path.read_text().splitlines())
            about = _cell(" ".join(line.removeprefix("--") for line in comment))
            yield f"| [`{path.stem}`](../../{path.relative_to(ROOT).as_posix()}) | {about} |"


def pages() -> dict[str, str]:
    """The text of each page, by its path under docs."""
    models = sorted(_models(), key=lambda m: (GROUPS.index(m.group), LAYERS.index(m.folders[0]), m.step, m.name))
    written = (
        ("feeds", "YAML", _feeds_page()),
        ("marts", "YAML", _marts_page(models)),
        ("models", "YAML", _models_page(models)),
        ("edition_rules", "SQL", _rules_page()),
    )
    return {f"reference/{name}.md": "\n".join((NOTE.format(kind), "", *lines, "")) for name, kind, lines in written}


if __name__ == "__main__":
    for name, text in pages().items():
        (ROOT / "docs" / name).write_text(text)
