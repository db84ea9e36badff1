"""Singapore's register delivered a month at a time, when the gate has no hindsight."""

import shutil
from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from plumbline.workspace import Workspace
from simulator.engine import Engine

# The first and last month delivered. Each delivery completes the month before it.
SPANS = (("2022-11", "2024-10"), ("2020-02", "2021-01"))


def _holds(engine: Engine, workspace: Workspace, sales: pd.DataFrame, first: str, last: str) -> Iterator[str]:
    folder = workspace.inbox / "home_sales"
    for feed in ("home_sales", "markets", "decisions"):
        (workspace.inbox / feed).mkdir(parents=True)
    (folder / "layout.yml").write_text("use: singapore_hdb\n")
    market = {"market_id": "singapore", "market_name": "Singapore", "area_code": sales["town"].unique()}
    pd.DataFrame(market | {"currency": "SGD"}).to_csv(workspace.inbox / "markets" / "markets.csv", index=False)
    sales[sales["month"] < first].to_csv(folder / "history.csv", index=False)
    for month in pd.period_range(first, last, freq="M"):
        sales[sales["month"] == str(month)].to_csv(folder / f"{month}.csv", index=False)
        built = engine.build(workspace, "home", as_of=(month + 1).start_time.date().replace(day=25))
        assert built.ok, built.summary
        with engine.connect(workspace) as connection:
            held = connection.execute("select hold_id, message from audit.holds where status = 'open'").fetchall()
        for hold_id, message in held:
            terms = {"decision_id": hold_id[5:], "decided_on": first + "-01", "action": "accept", "subject": hold_id}
            accepted = pd.DataFrame([terms | {"reason": "Real", "approved_by": "The benchmark"}])
            accepted.to_csv(workspace.inbox / "decisions" / f"{hold_id[5:]}.csv", index=False)
            yield message


def sweep(engine: Engine, data: Path, scratch: Path) -> Iterator[str]:
    sales = pd.concat(map(pd.read_csv, sorted((data / "registers" / "singapore").glob("*.xz"))))
    for first, last in SPANS:
        holds = list(_holds(engine, Workspace(scratch / "monthly"), sales, first, last))
        yield "\n  ".join([f"Singapore, a month at a time from {first} to {last}: {len(holds)} holds.", *holds])
        shutil.rmtree(scratch / "monthly")
