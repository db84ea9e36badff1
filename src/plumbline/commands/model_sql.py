"""A model's SQL, for a command that cannot wait for dbt to start and must not repeat the model's rule."""

from collections.abc import Sequence

from jinja2 import Environment, StrictUndefined

from plumbline.project import project_dir


def rendered(text: str, macro_files: Sequence[str] = (), /, **given: object) -> str:
    """`given` stands in for a model, a source table or a macro. Any other model or table is called by its bare name."""

    def relation(*names: str) -> object:
        return given.get(names[-1], names[-1])

    macros = "".join((project_dir() / "macros" / file).read_text(encoding="utf-8") for file in macro_files)
    template = Environment(undefined=StrictUndefined).from_string(macros + text)
    return template.render(given, ref=relation, source=relation, config=lambda **_: "")


def model_sql(name: str, macro_files: Sequence[str] = (), /, **given: object) -> str:
    (path,) = (project_dir() / "models").rglob(f"{name}.sql")
    return rendered(path.read_text(encoding="utf-8"), macro_files, **given)
