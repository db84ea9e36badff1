"""What dbt was asked to do, and how each node fared."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from plumbline.project import FAMILIES

PASSED = ("success", "pass", "warn")


@dataclass(frozen=True)
class Node:
    id: str
    name: str
    kind: str
    parents: list[str]
    tags: list[str]
    path: str
    status: str | None = None  # None if it was not selected, or has not yet run
    message: str | None = None
    failing_rows: str | None = None  # a failed test's query
    mart: dict[str, Any] | None = None  # the schema, descriptions and meta of a model that names its audience


@dataclass(frozen=True)
class Invocation:
    command: str
    partial_flags: list[str]  # flags under which the models see less than all the data
    nodes: dict[str, Node]
    is_retry: bool = False
    passed_before: frozenset[str] = frozenset()  # in the build that this retries, on the same inputs

    @classmethod
    def from_request(cls, request: dict[str, Any]) -> "Invocation":
        return cls(
            request["command"], request["partial_flags"], {node["id"]: Node(**node) for node in request["nodes"]}
        )

    def after(self, fates: Mapping[str, Mapping[str, Any]]) -> "Invocation":
        """With the status, and any message, of each node that has run."""
        return replace(self, nodes={key: replace(node, **fates.get(key, {})) for key, node in self.nodes.items()})

    def has_passed(self, node: Node) -> bool:
        return node.status in PASSED if node.status else node.id in self.passed_before

    def upstream(self, waiting: list[str]) -> set[str]:
        found: set[str] = set()
        while waiting:
            if (node_id := waiting.pop()) not in found:
                found.add(node_id)
                waiting += self.nodes[node_id].parents if node_id in self.nodes else []
        return found

    def _with_tests(self, ids: set[str]) -> list[Node]:
        return [
            node
            for node in self.nodes.values()
            if node.id in ids or (node.kind == "test" and node.parents and ids.issuperset(node.parents))
        ]

    def lineage(self, family: str) -> set[str]:
        """The family's nodes, and every model, seed and source that they read."""
        return self.upstream([node.id for node in self.nodes.values() if family in node.tags and node.kind == "model"])

    def whole(self, family: str) -> list[Node]:
        """Its lineage, marts included, and every data test on it."""
        return self._with_tests(self.lineage(family))

    def publisher(self, family: str) -> Node:
        (found,) = (node for node in self.nodes.values() if node.name == f"publish_{family}")
        return found

    def required(self, family: str) -> list[Node]:
        """What must pass before the family may release: all that lies before its publish node."""
        return self._with_tests(self.upstream(list(self.publisher(family).parents)))

    @property
    def is_whole_build(self) -> bool:
        return self.command == "build" and not self.partial_flags

    def families(self) -> list[str]:
        """Those with a model in the selection."""
        selected = [node for node in self.nodes.values() if node.status and node.kind == "model"]
        return [family for family in FAMILIES if any(family in node.tags for node in selected)]

    def feeds(self, family: str) -> set[str]:
        return {
            node_id.rsplit(".", 1)[1]
            for node_id in self.lineage(family)
            if node_id.startswith("source.plumbline.inbox.")
        }

    def failures(self, family: str) -> list[Node]:
        return [node for node in self.whole(family) if node.status in ("error", "fail")]

    def why_unchecked(self, family: str) -> str | None:
        """None only if this was a whole build of the family, and all of it passed."""
        required = self.required(family)
        if any(node.status in ("error", "fail") for node in required):
            return "a model or a check failed"
        if self.command != "build":
            return f"`dbt {self.command}` does not run the checks; use `dbt build`"
        if self.partial_flags:
            return f"--{self.partial_flags[0]} does not build from all the data"
        if missed := sorted(node.name for node in required if not self.has_passed(node)):
            return (
                f"{len(missed)} of its models and checks did not run, such as {missed[0]}; use --select +tag:{family}"
            )
        return None
