"""The daily families' workbooks, and the second calculation that a release is checked against."""

import numpy as np
import openpyxl
import pandas as pd
import pytest
from calc import edited, workbook, worked_out
from markets import actions_table
from test_alt_income import closes as income_closes
from test_alt_income import tables as income_tables
from test_daily_running import OFFICE, closes, two_sectors

COMPOSITE, INCOME = "reit.composite.total_return", "alt_income.total_return"
# The first release has the estimate's values. The second prices the published holdings, after a close was corrected.
REIT_DAYS, INCOME_DAYS = ("2019-04-02", "2019-04-10"), ("2019-10-02", "2019-10-08")


def every_action(names, day):
    kinds = [
        ("split", None, 2),
        ("dividend", 1),
        ("special_dividend", 2),
        ("rights", 30, 0.1),
        ("spin_off", None, 1, f"NEW{day[-2:]}"),
        ("acquisition", 55),
    ]
    return [(name, day, *kind) for name, kind in zip(names, kinds, strict=True)]


@pytest.fixture(scope="module")
def reits(once, template):
    def fill(box):
        prices = closes(last="2019-04-23")
        actions = every_action("ABCDFE", REIT_DAYS[0]) + every_action("GHIABJ", REIT_DAYS[1])
        for name, day in zip("AG", REIT_DAYS, strict=True):
            prices.loc[day:, name] /= 2
            prices.loc[day:, f"NEW{day[-2:]}"] = np.linspace(3, 3.2, len(prices[day:])).round(2)
        box.add_all(two_sectors(prices, actions)).decide("d1", "withhold", "reit", "2019-04-04")
        box.build("reit", as_of="2019-04-09")
        box.add("prices", f"security_id,date,close\nH,2019-04-09,{prices.loc['2019-04-09', 'H'] + 1:.2f}", "late.csv")
        box.decide("d2", "revoke", "d1")
        return box.build("reit")

    return once("daily_reits", fill, template)


@pytest.fixture(scope="module")
def income(once, template):
    def fill(box):
        prices = income_closes(last="2019-10-10")
        actions = every_action(["I0", "I1", "B0", "B1", "C0", "I2"], INCOME_DAYS[0])
        actions += every_action(["I3", "C1", "B2", "I4", "I5", "I6"], INCOME_DAYS[1])
        for name, day in zip(("I0", "I3"), INCOME_DAYS, strict=True):
            prices.loc[day:, name] /= 2
            prices.loc[day:, f"NEW{day[-2:]}"] = 3.0
        box.add_all(income_tables(prices, actions)).build("alt_income", as_of="2019-10-04")
        return box.build("alt_income")

    return once("daily_income", fill, template)


@pytest.mark.long
def test_a_workbook_gives_the_published_level_and_follows_a_close(reits, income, tmp_path):
    # The base, an ordinary day, a withheld day that was filled in, the day after it, and a rebalance and the day after.
    others = ["2019-03-15", "2019-03-19", "2019-04-04", "2019-04-05", "2019-04-18", "2019-04-22"]
    cases = [(reits, index_id, day) for index_id in (OFFICE, COMPOSITE) for day in (*REIT_DAYS, *others)]
    cases += [(reits, "reit.retail.total_return", day) for day in REIT_DAYS]
    cases += [(income, index_id, day) for index_id in ("alt_income.price", INCOME) for day in INCOME_DAYS]
    cases += [(income, INCOME, "2019-09-30")]
    paths = {(index_id, day): workbook(box, tmp_path, index_id, day) for box, index_id, day in cases}
    levels = pd.concat([reits.levels(), income.levels()])
    expected = [levels.loc[day, index_id] for _, index_id, day in cases]
    # Restated without its sectors, the composite takes their growth as inputs.
    restated = reits.copy(tmp_path / "restated")
    restated.add("corporate_actions", actions_table([("H", "2019-04-22", "special_dividend", 3)]), "late.csv")
    for number, index_id in enumerate(("reit.retail.total_return", COMPOSITE)):
        restated.decide(f"r{number}", "restate", index_id, "2019-04-22")
        restated.build("reit")
        paths[index_id, "restated"] = workbook(restated, tmp_path, index_id, "2019-04-22")
        expected.append(restated.levels().loc["2019-04-22", index_id])
        assert expected[-1] > reits.levels().loc["2019-04-22", index_id]
    changed = [
        edited(paths[index_id, "2019-03-19"], sheet, "Close", 1.1, slice(1))
        for index_id, sheet in ((OFFICE, "Holdings"), (COMPOSITE, "Office"))
    ]
    for index_id in (OFFICE, COMPOSITE):
        holding = "from marts.holdings where index_id = ? and period_end = '2019-03-19' and security_id = 'A'"
        weight = reits.one(f"select weight {holding}", index_id)
        expected.append(reits.levels().loc["2019-03-19", index_id] * (1 + 0.1 * weight))
    assert worked_out(*paths.values(), *changed) == pytest.approx(expected, abs=2e-6)

    first = [cell.value for cell in openpyxl.load_workbook(paths[OFFICE, REIT_DAYS[0]])["Holdings"][5]]
    line = (reits.workspace.inbox / first[2]).read_text().splitlines()[first[3] - 1]
    assert line == f"{REIT_DAYS[0]},A,{first[1]}"
    assert "split: corporate_actions/corporate_actions.csv, row 2" in first


def test_the_published_marts_give_each_level(reits, income):
    query = """with held as (
            select holdings.*, divisor, next_day
            from marts.holdings
            join (select *, lead(period_end) over (partition by index_id order by period_end) as next_day
                from marts.index_divisors) using (index_id, period_end)
        )
        select held.index_id, next_day,
            sum(coalesce(adjusted_shares * coalesce(exit_price, changed.close), held.index_shares * today.close))
            / any_value(divisor) / (1 - coalesce(sum(cash_paid), 0) / sum(held.index_shares * held.close))
        from held
        left join marts.holding_adjustments as changed
            on (held.index_id, next_day, held.security_id) = (changed.index_id, changed.period_end, changed.security_id)
        left join marts.holdings as today
            on (held.index_id, next_day, held.security_id) = (today.index_id, today.period_end, today.security_id)
        where next_day is not null and held.index_id not like '%composite%'
        group by all"""
    for box in (reits, income):
        levels, found = box.levels(), box.rows(query)
        assert len(found) >= 16
        for index_id, day, level in found:
            assert level == pytest.approx(levels.loc[pd.Timestamp(day), index_id], abs=2e-6), (index_id, day)


# The model, the column, the rows in which it is made 1% too large, and what the check then says.
FAULTS = [
    ("release.release_{}", "proposed_level", "true", "the holdings of the day before give"),
    ("intermediate.int_{}__repricing", "adjusted_shares", "security_id in ('A', 'I0')", "the day before give"),
    ("intermediate.int_{}__figures", "value", "true", "the day's actions give a divisor of"),
    ("intermediate.int_{}__released_holdings", "index_shares", "true", "are not worth the level"),
    ("intermediate.int_{}__released_holdings", "weight", "true", "the weights do not match"),
    ("intermediate.int_{}__released_components", "contribution", "true", "the contributions do not add up"),
    ("intermediate.int_{}__repricing", "period_end", None, "no holdings of the day before"),
]


@pytest.mark.parametrize(
    ("family", "fixture", "index_id"), [("reit", "reits", COMPOSITE), ("alt_income", "income", INCOME)]
)
def test_each_check_finds_a_planted_fault(request, family, fixture, index_id):
    box = request.getfixturevalue(fixture)
    (check,) = (node for node in box.engine.nodes.values() if node["name"] == f"{family}_holdings_give_the_level")
    with box.connect() as connection:
        assert connection.execute(check["compiled_code"]).fetchall() == []
        for model, column, rows, message in FAULTS:
            table = model.format(family)
            planted = f"select * replace (if({rows}, {column} * 1.01, {column}) as {column}) from {table}"
            relation = '"warehouse"."{}"."{}"'.format(*table.split("."))
            sql = check["compiled_code"].replace(relation, f"({planted if rows else f'from {table} limit 0'})")
            said = [text for (text,) in connection.execute(sql).fetchall()]
            assert any(text.startswith(index_id) and message in text for text in said), (table, column, said[:3])


def test_a_dividend_of_the_whole_price_stops_the_release(sandbox):
    sandbox.add_all(two_sectors(closes(last="2019-03-20"), [("A", "2019-03-19", "special_dividend", 99)]))
    assert "A 2019-03-19: the dividend is not less than the last close" in sandbox.refusal("reit")


def test_a_fault_in_the_treatment_of_an_action_stops_the_release(sandbox, monkeypatch):
    """The holdings are still worth the level, as their shares come from it. Only the second calculation differs."""
    (node,) = (node for node in sandbox.engine.nodes.values() if node["name"] == "int_reit__adjustments")
    monkeypatch.setitem(node, "compiled_code", node["compiled_code"].replace("(events.special_dividend +", "(0 +"))
    sandbox.add_all(two_sectors(closes(last="2019-03-20"), [("A", "2019-03-19", "special_dividend", 2)]))
    assert "2019-03-19: the holdings of the day before give" in sandbox.refusal("reit")


@pytest.mark.long
def test_workbooks_of_real_days(markets, tmp_path):
    cases = [
        ("reit.office.price", "2017-07-18"),  # VNO's spin-off, which the vendor shows as a split
        ("reit.residential.total_return", "2019-10-16"),  # ELS's split
        ("reit.office.total_return", "2019-06-17"),  # CUZ's reverse split
        ("reit.retail.price", "2014-08-12"),
        ("alt_income.total_return", "2020-10-27"),
    ]
    levels = markets.levels()
    for index_id in levels:
        days = levels[index_id].dropna().index
        cases += [(index_id, str(day.date())) for day in (days[0], days[len(days) // 2])]
    cases += [(COMPOSITE, "2020-03-23"), ("reit.composite.price", "2017-07-18")]
    paths = [workbook(markets, tmp_path, *case) for case in cases]
    assert worked_out(*paths) == pytest.approx([levels.loc[day, index_id] for index_id, day in cases], abs=2e-6)
