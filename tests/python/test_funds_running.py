"""Managers' slips, membership and secrecy."""

import json
from itertools import combinations

import numpy as np
import pandas as pd
import pytest
from harness import plumbline
from hypothesis import given, settings
from hypothesis import strategies as st
from test_funds import add_funds, exported_cells, reports

from plumbline.demo.fund_books import Books
from plumbline.numerics.disclosure import Disclosure

QUARTERS = pd.date_range("2022-12-31", "2024-06-30", freq="QE")
SLIP = QUARTERS[-1]


@pytest.fixture(scope="module")
def books():
    """Five funds whose properties fall 8% a quarter for two quarters, which is over 10% after their debt."""
    every = [Books(f"F{number}x", 0.25 + 0.02 * number, np.random.default_rng(number)) for number in range(5)]
    for fund in every:
        for _ in range(12):
            asset = fund.new_property()
            asset.value, asset.debt = 70e6, 70e6 * fund.ltv
        for step, end in enumerate(QUARTERS):
            fund.quarter(end, -0.1 if step in (2, 3) else 0.01, 1)
    tables = {feed: pd.DataFrame(row for fund in every for row in fund.rows[feed]) for feed in every[0].rows}
    return tables | {"funds": pd.DataFrame({"fund_id": [f.fund_id for f in every], "name": list("VWXYZ")})}


def spoiled(books):
    """A different slip in each fund's last quarter."""
    held, reported = books["property_quarters"].copy(), books["fund_quarters"].copy()

    def at(rows, number):
        return (rows["fund_id"] == f"F{number}x") & (rows["quarter_end"] == SLIP)

    held.loc[at(held, 0), ["capital_value", "noi"]] /= 1000
    held.loc[at(held, 1), "noi"] *= 2
    reported.loc[at(reported, 3), "nav"] *= 1.01
    reported.loc[at(reported, 4), "gav"] /= 1000
    return books | {"property_quarters": held[~at(held, 2)], "fund_quarters": reported}


def test_a_crash_passes_and_each_slip_is_held_in_confidence(sandbox, books):
    sandbox.add_all(spoiled(books)).build("funds", export=True)
    holds = sandbox.query("from audit.holds order by message")
    assert list(holds["check_name"]) == [
        "scale",
        "cumulative_income",
        "properties_missing",
        "nav_roll_forward",
        "scale",
    ]
    assert holds["message"][0].startswith("Fund F0x, 2024-06-30: ")
    net = sandbox.levels()["funds.all.net"]
    assert (net.index[-1], (net.pct_change() < -0.1).sum()) == (QUARTERS[-2], 2)
    text, _ = exported_cells(sandbox.workspace.published)
    assert ("confidential" in text, "F0x" in text, "property_quarters" in text) == (True, False, False)
    assert "for information only" in (sandbox.workspace.members / "DISCLAIMER.txt").read_text()
    sandbox.add_all(books).build("funds")
    assert sandbox.levels().index[-1] == SLIP


@pytest.mark.long
def test_a_manager_can_check_one_fund_alone(sandbox, books):
    for feed, rows in spoiled(books).items():
        if feed != "funds":
            rows[rows["fund_id"] == "F1x"].to_csv(sandbox.root / f"{feed}.csv", index=False)
    done = sandbox.cli("check", sandbox.root)
    assert "1 doubt, which" in done.stdout, done.stdout
    (doubt,) = [line for line in done.stdout.splitlines() if line.startswith("Doubt")]
    assert (done.returncode, "as if it were the year to date (property_quarters.csv, row" in doubt) == (1, True)


def test_the_members_tables_add_up_to_the_published_returns(demo):
    returns = "select split_part(index_id, '.', 2) as series, * from marts.fund_index_returns where index_id like '%{}'"
    assert demo.one(
        f"""select max(greatest(abs(total - total_return), abs(income - income_return))) from ({returns.format("direct")})
        join (select series, period_end, sum(contribution) as total, sum(income_contribution) as income
            from marts.fund_segments where dimension = 'property_type' group by all having sum(weight) > 0.999999)
        using (series, period_end)"""
    ) == pytest.approx(0, abs=1e-12)
    assert demo.one(
        f"""select max(greatest(abs(total - total_return), abs(income - income_return))) from ({returns.format("net")})
        join (select series, period_end, sum(effect) as total, sum(income_effect) as income from marts.fund_structure
            group by all) using (series, period_end)"""
    ) == pytest.approx(0, abs=1e-12)
    # The demo's core funds borrow 24% on their properties.
    debt = "select avg(weight) from marts.fund_structure where series = 'core' and component = 'asset_debt'"
    assert demo.one(debt) == pytest.approx(-0.23, abs=0.03)


def isolated(rows, funds):
    """For each pair of funds, how many independent combinations of the rows involve no other."""
    matrix = np.array(rows, float)
    rank = np.linalg.matrix_rank
    return [rank(matrix) - rank(matrix[:, ~np.isin(funds, pair)]) for pair in combinations(set(funds), 2)]


@settings(max_examples=40)
@given(st.integers(0, 10**6))
def test_random_books_isolate_no_fund_and_hide_nothing_needlessly(seed):
    random = np.random.default_rng(seed)
    funds = np.repeat(list("abcdefg"), random.integers(2, 9, 7))
    kind, place = random.integers(0, 3, (2, len(funds)))
    totals = [funds != "", np.isin(funds, list("abcdefg"[: random.integers(3, 8)]))]
    cuts = [kind, place, 3 * kind + place, random.integers(0, 2, len(funds))]
    cells = [series & (cut == value) for cut in cuts for series in totals for value in set(cut)]
    properties = np.array([(fund, str(number)) for number, fund in enumerate(funds)])
    disclosure = Disclosure(map(tuple, properties), 3)
    assert all(disclosure.add(map(tuple, properties[total]), is_known=True) for total in totals)
    verdicts = [disclosure.add(map(tuple, properties[cell])) for cell in cells]
    shown = [*totals, *(cell for cell, is_shown in zip(cells, verdicts, strict=True) if is_shown)]
    assert isolated(shown, funds) == isolated(totals, funds)
    for cell in (cell for cell, is_shown in zip(cells, verdicts, strict=True) if not is_shown):
        assert isolated([*shown, cell], funds) != isolated(totals, funds)


def test_a_joiner_a_new_name_a_silent_member_and_the_compilers_own_error(sandbox):
    add_funds(sandbox, *map(reports, "ABCDE"), reports("S", last="2024Q3")).build("funds", as_of="2024-09-10")
    add_funds(sandbox, reports("J", us_share=[1] * 4 + [0.9] * 4 + [1] * 15), name="joiner.csv")
    sandbox.add("funds", "fund_id,name,valid_from\nA,Fund Alpha,2024-07-01", "renamed.csv")
    assert "Fund S is a member, and it has sent no report since 2024-09-30" in sandbox.build("funds")
    spells = (
        "select name, first_quarter::varchar, last_quarter from marts.fund_members where name similar to '.*(A|J).*'"
    )
    assert sorted(sandbox.rows(spells)) == [("Fund Alpha", "2020-03-31", None), ("Fund J", "2024-09-30", None)]

    sandbox.add("fund_quarters", reports("B", advisory_fees=1e6), "corrected.csv")
    sandbox.workspace.parameters.write_text(json.dumps({"funds": {"disclaimer": "Not advice."}}))
    sandbox.build("funds")
    decide = ("decide", "restate", "funds.all.gross", "--from", "2020Q1", "--value", "compiler_error", "--by", "us")
    assert "names a fund" in plumbline(*decide, "--reason", "We lost Fund B's fees", "-w", sandbox.root).output
    assert plumbline(*decide, "--reason", "We lost some fees", "-w", sandbox.root).exit_code == 0
    sandbox.build("funds")
    assert sandbox.rows("select ground, reason from marts.fund_restatements") == [
        ("compiler_error", "We lost some fees")
    ]
    assert sandbox.one("select arg_max(disclaimer, release_id) from marts.releases") == "Not advice."
