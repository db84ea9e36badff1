"""The daily families, run day by day: late news, the gate, the committee and the evening's files."""

import json

import numpy as np
import pandas as pd
import pytest
from harness import Sandbox, plumbline
from hypothesis import given, settings
from hypothesis import strategies as st
from markets import actions_table, long_prices, random_closes, reit_tables
from test_alt_income import closes as income_closes
from test_alt_income import tables as income_tables

from plumbline.hashing import sha256_file
from plumbline.reading.tables.companyfacts import read_companyfacts

NAMES = list("ABCDEFGHIJ")
OFFICE = "reit.office.price"


def closes(seed=1, volatility=0.01, last="2019-07-31"):
    return random_closes(NAMES, "2019-03-01", last, seed, volatility)


def two_sectors(prices, actions=()):
    tables = reit_tables(prices, actions, names=NAMES)
    tables["securities"].loc[5:, "security_class"] = "reit_retail"
    return tables


def weights(box, day, index_id=OFFICE):
    return dict(
        box.rows("select security_id, weight from marts.holdings where index_id = ? and period_end = ?", index_id, day)
    )


@pytest.mark.parametrize("family", ["reit", "alt_income"])
@settings(max_examples=1)
@given(seed=st.integers(1, 10**6))
def test_late_pieces_of_any_feed_move_no_level(template, tmp_path_factory, family, seed):
    random = np.random.default_rng(seed)
    prices = closes(seed) if family == "reit" else income_closes(seed, "2020-02-14")
    prices.iloc[-30:] = prices.iloc[-30].to_numpy()
    past, names = prices.index[-70:-31], random.permutation(prices.columns)
    kinds = [("dividend", 1), ("special_dividend", 3), ("bonus", None, 1.1), ("rights", 30, 0.1), ("acquisition", 70)]
    actions = [(name, random.choice(past), *kind) for name, kind in zip(names, kinds, strict=False)]
    tables = (two_sectors if family == "reit" else income_tables)(prices, actions)
    # Any action may be late, and so may one company's filing, another's listing and a third's old closes.
    pieces = {feed: np.zeros(len(rows), int) for feed, rows in tables.items()}
    pieces["corporate_actions"] = random.integers(1, 3, len(actions))
    for feed, name in zip(("filings", "securities"), names[-2:], strict=True):
        pieces[feed][tables[feed]["security_id"] == name] = random.integers(1, 3)
    box = Sandbox(tmp_path_factory.mktemp("late"), template).allow_still_prices(family)
    for piece, day in enumerate(prices.index[[-28, -15, -1]]):
        for feed, rows in tables.items():
            if (pieces[feed] == piece).any():
                box.add(feed, rows[pieces[feed] == piece], f"{piece}.csv")
        if piece == 1:
            old = tables["prices"].query("security_id == @names[-3] and date in @past")
            box.add("prices", old.assign(close=old["close"] + 1), "corrected.csv")
        box.build(family, as_of=day.date())
    still = box.levels()[prices.index[-28] :]
    assert len(still) == 28
    np.testing.assert_allclose(still, still.iloc[[0] * 28], rtol=0, atol=1.1e-6)
    assert box.one("select max(abs(drift)) from marts.index_estimates") > 1e-4


def test_many_releases_give_what_one_would_and_each_evening_prices_the_next_open(sandbox, tmp_path):
    prices = closes()
    prices.loc["2019-04-10":, "A"] /= 2
    prices.loc["2019-04-10":, "NEW"] = 3.0
    actions = [
        ("A", "2019-04-10", "split", None, 2),
        ("B", "2019-04-10", "special_dividend", 2),
        ("C", "2019-04-10", "rights", 30, 0.1),
        ("F", "2019-04-10", "spin_off", None, 1, "NEW"),
        ("G", "2019-05-02", "merger"),
    ]
    whole = Sandbox(tmp_path / "whole", sandbox.template).add_all(two_sectors(prices, actions))
    whole.build("reit")
    sandbox.add_all(two_sectors(prices, actions)).build("reit", as_of="2019-04-09")
    opening = sandbox.query("from marts.reit_opening_holdings where index_id = ?", OFFICE).set_index("security_id")
    assert set(sandbox.query("from marts.reit_calendar where date = '2019-04-10'")["event"]) == {
        row[2] for row in actions[:4]
    }
    sandbox.build("reit", as_of="2019-06-20")
    opened = (opening["index_shares"] * prices.loc["2019-04-10"].reindex(opening.index).fillna(1)).sum()
    assert opened / opening["divisor"].iloc[0] == pytest.approx(sandbox.levels().loc["2019-04-10", OFFICE], abs=1e-6)
    coming = sandbox.query("from marts.reit_pro_forma where index_id = 'reit.retail.price'")
    assert (set(coming["security_id"]), coming["weight"].sum()) == ({*"FHIJ", "DEBT"}, pytest.approx(1))
    sandbox.build("reit")
    pd.testing.assert_frame_equal(sandbox.levels(), whole.levels(), rtol=0, atol=1.1e-6)
    query = "select index_id, period_end, security_id, index_shares from marts.holdings order by all"
    pd.testing.assert_frame_equal(sandbox.query(query), whole.query(query), rtol=1e-7)
    assert (
        sandbox.one(
            """select max(abs(market_value / divisor - level)) from marts.index_divisors
        join (select index_id, period_end, sum(index_shares * close) as market_value from marts.holdings group by all)
        using (index_id, period_end)"""
        )
        < 1e-6
    )
    assert sandbox.rows(
        "select security_id, change, reason from marts.reit_changes where effective_date > '2019-04-01' order by effective_date"
    ) == [("NEW", "addition", "spun off from F"), ("G", "deletion", "merger"), ("NEW", "deletion", "not_a_candidate")]


def test_a_split_that_a_carried_close_missed_is_caught_up(sandbox):
    prices = closes(volatility=0, last="2019-04-12")
    prices.loc["2019-04-03":, "J"] = 25
    tables = reit_tables(prices, [("J", "2019-04-03", "split", None, 2)])
    is_late = (tables["prices"]["security_id"] == "J") & (tables["prices"]["date"] >= "2019-04-03")
    sandbox.add_all(tables | {"prices": tables["prices"][~is_late]}).build("reit", as_of="2019-04-05")
    sandbox.add("prices", tables["prices"][is_late], "late.csv")
    sandbox.build("reit")
    assert (set(sandbox.levels()[OFFICE]), sandbox.levels().index[-1]) == ({100}, prices.index[-1])


def test_a_missing_day_is_held_until_it_is_declared_a_closure_and_a_missing_split_until_it_is_added(sandbox):
    prices = closes(last="2019-04-30").drop(pd.Timestamp("2019-03-27"))
    prices.loc["2019-04-10":, "A"] /= 2
    sandbox.add_all(reit_tables(prices)).build("reit")
    holds = "select check_name, period_end::varchar from audit.holds order by 2"
    assert sandbox.rows(holds) == [("unpriced_day", "2019-03-27"), ("unexplained_move", "2019-04-10")]
    assert sandbox.levels().index[-1] == pd.Timestamp("2019-03-26")
    sandbox.decide("d1", "declare_closure", "NYSE", "2019-03-27")
    sandbox.add("corporate_actions", actions_table([("a", "2019-04-10", "split", None, 2)]))
    sandbox.build("reit")
    assert sandbox.levels().index.equals(prices["2019-03-15":].index)
    assert sandbox.one("select count(period_change) from marts.index_levels where period_end = '2019-03-28'") == 4


def test_an_income_index_without_dividends_is_held(sandbox):
    tables = income_tables(income_closes(last="2019-10-10"))
    summary = sandbox.add_all(tables | {"prices": tables["prices"].drop(columns="dividend")}).build("alt_income")
    assert ("No candidate has a dividend" in summary, sandbox.release_ids()) == (True, [])


def test_a_new_ticker_keeps_its_history_and_a_survivor_its_weight(sandbox):
    prices = closes(volatility=0, last="2019-06-14")
    prices.loc["2019-04-08":, "B"] = 60
    rows = long_prices(prices)
    rows.loc[(rows["security_id"] == "A") & (rows["date"] >= "2019-04-03"), "security_id"] = "Z"
    actions = [("A", "2019-04-03", "ticker_change", None, None, "Z"), ("J", "2019-04-05", "merger", 5, 1, "B")]
    tables = reit_tables(prices, actions) | {"prices": rows}
    sandbox.add_all(tables).build("reit", as_of="2019-04-02")
    sandbox.add("filings", tables["filings"][1:2].assign(period_end="2019-04-30", filed_on="2019-05-10"), "after.csv")
    sandbox.build("reit")
    # J's holders get $55 for a $50 share, on an enterprise value of $150 a share.
    assert sandbox.levels().loc["2019-04-05", OFFICE] == pytest.approx(100 * (1 + 5 / 150 / 10))
    assert weights(sandbox, "2019-04-18")["Z"] == pytest.approx(5 / 6 / 9)
    assert [weights(sandbox, day)["B"] for day in ("2019-04-18", "2019-05-17")] == pytest.approx([5 / 7 / 9, 6 / 8 / 9])


def test_the_committee_can_include_exclude_and_postpone(sandbox):
    sandbox.set_parameters("reit", max_components=8, min_components=8)
    sandbox.decide("in", "include_security", "reit:A", "2019-03", "2019-03")
    sandbox.decide("later", "postpone_security", "reit:J", "2019-03", "2019-03")
    sandbox.decide("out", "exclude_security", "reit:I", "2019-04-03")
    sandbox.add_all(reit_tables(closes(volatility=0))).build("reit")
    members = [
        "".join(sorted(weights(sandbox, day).keys() - {"DEBT"})) for day in ("2019-03-15", "2019-04-03", "2019-06-21")
    ]
    assert members == ["ACDEFGHI", "ACDEFGH", "BCDEFGHJ"]


def test_the_income_committee_and_evening_files(sandbox):
    sandbox.decide("in", "include_security", "alt_income:I8", "2019-09", "2019-09")
    sandbox.decide("out", "exclude_security", "alt_income:I8", "2019-10-08", "2019-12-31")
    sandbox.add_all(income_tables(income_closes())).build("alt_income", as_of="2020-09-10")
    changes = (
        "select change, reason from marts.alt_income_changes where security_id = 'I8' or reason like '%I8' order by all"
    )
    assert sandbox.rows(changes) == [
        ("addition", "included_by_decision"),
        ("addition", "replaces I8"),
        ("deletion", "excluded_by_decision"),
    ]
    assert (
        sandbox.one("select min(date)::varchar from marts.alt_income_calendar where event = 'selection'")
        == "2020-09-11"
    )
    assert sandbox.one("select sum(weight) from marts.alt_income_opening_holdings") == pytest.approx(2)


def test_sec_facts_survive_a_typo_a_par_value_and_a_malformed_fact(sandbox):
    def tag(unit, *values):
        return {
            "units": {
                unit: [{"accn": "1", "filed": "2019-02-20", "end": "2018-12-31", "val": value} for value in values]
            }
        }

    gaap = {
        "CommonStockSharesOutstanding": tag("shares", 100),
        "Liabilities": tag("USD", 900, None),
        "PreferredStockValue": tag("USD", 1),
        "PreferredStockLiquidationPreferenceValue": tag("USD", 250),
    }
    facts = {"dei": {"EntityCommonStockSharesOutstanding": tag("shares", 100_000)}, "us-gaap": gaap}
    text, notes = json.dumps({"cik": 1, "facts": facts}), []
    row = read_companyfacts(sandbox.add("filings", text, "one.json"), notes).to_pylist()[1]
    assert [row[name] for name in ("shares_outstanding", "total_liabilities", "preferred_equity")] == [
        "100",
        "900",
        "250",
    ]
    assert notes == ["1 malformed facts are set aside, such as one of us-gaap:Liabilities"]
    sandbox.add("filings", text[:50], "cut.json")
    summary = sandbox.add_all(reit_tables(closes(last="2019-03-20"))).build("reit")
    assert ("released reit-0001" in summary, "filings/cut.json: it is set aside" in summary) == (True, True)


def test_a_withheld_day_that_is_filled_in_later_follows_the_day_before(sandbox):
    """Late filings change the estimate's weights, so it drifts. No price moves around the withheld day."""
    prices = closes(volatility=0.03)
    prices.loc["2019-05-07":] = prices.loc["2019-05-07"].to_numpy()
    tables = two_sectors(prices)
    sandbox.allow_still_prices("reit").add_all(tables).decide("d1", "withhold", "reit", "2019-05-09")
    sandbox.build("reit", as_of="2019-05-13")
    sandbox.add(
        "filings", tables["filings"].assign(total_liabilities=lambda rows: rows.total_liabilities * 2), "late.csv"
    )
    sandbox.decide("d2", "revoke", "d1")
    sandbox.build("reit", as_of="2019-05-13")
    around = sandbox.levels()[OFFICE]["2019-05-08":"2019-05-10"]
    np.testing.assert_allclose(around, [around.iloc[0]] * 3, rtol=0, atol=1.1e-6)


def test_closes_that_stop_are_held_and_shown_as_overdue_until_the_exit_is_given(sandbox):
    prices = closes(last="2019-05-10")
    prices.loc["2019-04-08":, "A"] = np.nan
    sandbox.add_all(two_sectors(prices)).build("reit", as_of="2019-04-09")
    status = "select last_published::varchar, status, is_overdue from marts.release_status where subject = 'reit'"
    assert sandbox.rows(status) == [("2019-04-09", "provisional", True)]
    sandbox.build("reit", as_of="2019-05-10")
    shown = plumbline("status", sandbox.root)
    assert (shown.exit_code, "OVERDUE reit" in shown.output, "are missing, such as A" in shown.output) == (
        1,
        True,
        True,
    )
    sandbox.add("corporate_actions", actions_table([("A", "2019-04-08", "delisting")]))
    sandbox.build("reit", as_of="2019-05-10")
    assert (sandbox.rows(status), plumbline("status", sandbox.root).exit_code) == (
        [("2019-05-10", "not_due", False)],
        0,
    )
    sandbox.add("prices", "security_id,date\nA,2019-05-13", "broken.csv")
    sandbox.refusal("reit", as_of="2019-05-10")
    assert "prices/broken.csv" in plumbline("status", sandbox.root).output


def test_the_status_is_overdue_once_builds_stop(released, monkeypatch):
    assert plumbline("status", released.root).exit_code == 0
    monkeypatch.setenv("PLUMBLINE_AS_OF", "2023-04-20")
    shown = plumbline("status", released.root)
    assert (shown.exit_code, "OVERDUE home.seattle: published to 2023-01-31; 2023-02-28 is due" in shown.output) == (
        1,
        True,
    )


def test_a_holding_whose_closes_are_all_withdrawn_keeps_its_published_close(sandbox):
    prices = closes(last="2019-04-30")
    tables = two_sectors(prices)
    is_own = tables["prices"]["security_id"] == "A"
    own = sandbox.add("prices", tables["prices"][is_own], "A.csv")
    sandbox.set_parameters("reit", min_priced_share=0.5)
    sandbox.add_all(tables | {"prices": tables["prices"][~is_own]}).build("reit", as_of="2019-04-01")
    sandbox.decide("gone", "withdraw_file", sha256_file(own)[:12])
    for _ in range(3):
        sandbox.build("reit", as_of="2019-04-03")
        for (hold_id,) in sandbox.rows("select hold_id from audit.holds where status = 'open'"):
            sandbox.decide(hold_id.replace(":", "-"), "accept", hold_id)
    query = (
        "select index_shares, close from marts.holdings where (index_id, security_id) = (?, 'A') order by period_end"
    )
    published, *carried = sandbox.rows(query, OFFICE)[-3:]
    assert str(sandbox.levels()[OFFICE].last_valid_index())[:10] == "2019-04-03"
    assert published[1] == pytest.approx(prices.loc["2019-04-01", "A"])
    assert carried == [pytest.approx(published)] * 2
