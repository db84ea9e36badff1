"""Which code and libraries made a release."""

import platform
from contextlib import suppress
from functools import cache
from importlib.metadata import version

from plumbline.errors import PlumblineError
from plumbline.hashing import sha256_file, sha256_value
from plumbline.numerics.x13 import describe_program
from plumbline.project import PACKAGE_DIR, declared_families, project_dir

LIBRARIES = (
    "dbt-core",
    "dbt-duckdb",
    "duckdb",
    "exchange_calendars",
    "fastexcel",
    "holidays",
    "numpy",
    "pandas",
    "pyarrow",
    "scipy",
    "statsmodels",
)


@cache
def code_version() -> dict[str, str]:
    """The hash covers the SQL and Python that can move a value, and is the same in a checkout and a wheel."""
    project = project_dir()
    own = (path for kind in ("*.py", "*.sql") for path in PACKAGE_DIR.rglob(kind) if "dbt_project" not in path.parts)
    files = {f"src/{path.relative_to(PACKAGE_DIR).as_posix()}": path for path in own}
    for folder, pattern in (
        ("models", "*.sql"),
        ("models/sources", "*.yml"),
        ("macros", "*.sql"),
        ("python_models", "*.py"),
    ):
        files |= {path.relative_to(project).as_posix(): path for path in (project / folder).rglob(pattern)}
    return {
        "version": version("plumbline"),
        "sha256": sha256_value({name: sha256_file(path) for name, path in files.items()}),
    }


def library_versions(family: str) -> dict[str, str]:
    versions = {"python": platform.python_version()}
    for name in LIBRARIES:
        try:
            versions[name] = version(name)
        except ModuleNotFoundError:
            versions[name] = "not installed"
    if declared_families()[family].uses_x13:
        with suppress(PlumblineError):  # Without the program, only a market too short to adjust can be released.
            versions |= {f"x13_{fact}": value for fact, value in describe_program().items()}
    return versions
