"""Five property funds whose books add up. Each keeps its income as cash, and takes no flows."""

from datetime import date, timedelta
from random import Random

import numpy as np
import pandas as pd

from simulator.worlds.world import Bounds, Decision, Table, World

FUNDS, NEWCOMER = ("ash", "beech", "elm", "oak", "yew"), "yew"
TYPES = ("office", "retail", "industrial", "apartment")
QUARTERS, LAUNCH = pd.date_range("2008-12-31", periods=56, freq="QE").date, 4


def _books(random: Random, fund: str, market: np.ndarray) -> tuple[pd.DataFrame, pd.DataFrame]:
    draws = np.random.default_rng(random.getrandbits(32))
    growth = 1 + market[:, None] + draws.normal(0, 0.002, (len(QUARTERS), len(TYPES)))
    values = np.round(random.uniform(150e6, 300e6) * growth.cumprod(axis=0))
    rents = np.round(0.011 * values)
    common = {
        "fund_id": fund,
        "quarter_end": QUARTERS,
        "tick": np.maximum(np.arange(len(QUARTERS)) - LAUNCH, 0),
        "newcomer": f"the fund {fund}" if fund == NEWCOMER else "",
    }
    debt, fund_debt = np.round(0.18 * values[0]), 30e6
    site = {"msa": "Denver", "state": "CO", "leased_share": 0.93}
    properties = pd.concat(
        pd.DataFrame(
            common | site | {"property_id": kind, "property_type": kind, "capital_value": values[:, n]}
        ).assign(noi=rents[:, n], debt=debt[n])
        for n, kind in enumerate(TYPES)
    )
    whole = values.sum(axis=1)
    fees = np.round(0.002 * whole)
    # Most of the rent is paid away as interest and costs, so that cash stays a small part of the fund.
    income = np.round(0.3 * rents.sum(axis=1)) - fees
    gav = whole + 20e6 + income.cumsum()
    shares = {"us_share": 1, "real_estate_share": 0.93, "private_equity_share": 0.93, "fund_debt": fund_debt}
    reports = pd.DataFrame(common | shares).assign(
        gav=gav,
        nav=gav - debt.sum() - fund_debt,
        real_estate_appreciation=np.diff(whole, prepend=whole[0]),
        net_investment_income=income,
        advisory_fees=fees,
    )
    return reports, properties


def funds(random: Random) -> World:
    market = np.random.default_rng(random.getrandbits(32)).normal(0.006, 0.008, len(QUARTERS))
    books = {fund: _books(random, fund, market) for fund in FUNDS}
    navs = pd.DataFrame({fund: reports.set_index("quarter_end").nav for fund, (reports, _) in books.items()})

    def ratio(index_id: str, earlier: date, later: date) -> Bounds | None:
        """With no flows, the net index follows the sum of its members' NAVs."""
        if index_id != "funds.all.net" or (later - earlier).days > 92:
            return None
        ratios = [
            float(own.loc[later].to_numpy().sum() / own.loc[earlier].to_numpy().sum())
            for own in (navs, navs.drop(columns=NEWCOMER))
        ]
        return min(ratios) - 1e-7, max(ratios) + 1e-7

    def ruling(random: Random, period: date) -> Decision:
        return random.choice(["exclude_fund", "reprieve_fund"]), "funds:ash", "--from-period", str(period)

    register = pd.DataFrame({"fund_id": FUNDS, "name": [f"Synthetic {fund.title()}" for fund in FUNDS]})
    tables = [Table("funds", "operator", register.assign(newcomer=[books[fund][0].newcomer[0] for fund in FUNDS]))]
    for sender, own in (("administrator", FUNDS[:-1]), (NEWCOMER, FUNDS[-1:])):
        reports, properties = (
            pd.concat(books[fund][part] for fund in own).sort_values("quarter_end") for part in (0, 1)
        )
        tables += [
            Table(
                "fund_quarters",
                sender,
                reports,
                "quarter_end",
                ("gav", "fund_debt", "net_investment_income", "advisory_fees"),
            ),
            Table("property_quarters", sender, properties, "quarter_end", ("capital_value", "noi", "debt")),
        ]
    return World(
        "funds",
        tables,
        [(end, end + timedelta(75)) for end in QUARTERS[LAUNCH:]],
        QUARTERS[1],
        ratio,
        ruling,
        {"flow_timing": ["start_of_day"], "ltv_quarters": [2, 4], "min_properties": [3, 8]},
        restates_with=("--value", "material_restatement"),
    )
