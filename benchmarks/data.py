"""Seeded synthetic inputs at scale. Each draw is a hash of its row, so the files do not depend on threads."""

from datetime import date
from pathlib import Path

import duckdb

from plumbline.demo.market import trading_days
from plumbline.sql import literal

DRAWS = """
create macro uniform(a, b) as (hash(xor(hash(a), hash(b + 1000000007))) % 1000003 + 0.5) / 1000003;
create macro normal(a, b) as sqrt(-2 * ln(uniform(a, b))) * cos(2 * pi() * uniform(a, b + 500));
"""
CLASSES = [
    *(f"reit_{sector}" for sector in ("residential", "retail", "office", "hospitality")),
    *("infrastructure", "mlp", "bdc", "cef_buy_write", "cef_currency_income", "cef_mbs"),
]


def write_home_sales(inbox: Path, markets: int, first_month: int, months: int, a_month: int) -> None:
    """A file for each market, with resales, new homes, gifts, repeats and bundles. Month 0 is January 2000."""
    for feed in ("home_sales", "markets"):
        (inbox / feed).mkdir(parents=True, exist_ok=True)
    listed = "".join(f"m{market},Synthetic {market},{90000 + market}\n" for market in range(markets))
    (inbox / "markets" / "synthetic_markets.csv").write_text("market_id,market_name,county_fips\n" + listed)
    with duckdb.connect() as connection:
        connection.execute(DRAWS)
        for market in range(markets):
            path = inbox / "home_sales" / f"synthetic_{market}_{first_month}.csv"
            connection.execute(
                f"""copy (
                with sales as (
                    select n - (n % 200 = 199)::int as sale, {market} * 1e9::bigint + sale as id, sale // {a_month} as month,
                        (date '2000-01-01' + to_months(month::int))::date + floor(28 * uniform(id, 1))::int as sale_date,
                        uniform(id, 2) < 0.1 as is_new, n,
                        case when is_new then 1e8::bigint + sale else floor(uniform(id, 3) * {a_month * 200})::bigint end as home,
                        home % 10 as kind
                    from range({first_month * a_month}, {(first_month + months) * a_month}) as t (n)
                )
                select {90000 + market} as county_fips, 'P' || (home + (n % 1000 = 999)::int) as property_id, sale_date,
                    case when uniform(id, 4) < 0.04 then 0 else round(
                        3e5 * (1 + 0.4 * is_new::int) * (1 - 0.3 * (kind < 4)::int)
                        * exp(0.003 * month + 0.1 * sin(month / 20 + {market}) + 0.02 * sin(month * pi() / 6)
                            + 0.35 * normal(id, 5)), -2
                    )::bigint end as sale_price,
                    case when kind = 0 then 'coop' when kind < 4 then 'condo' else 'one_family' end as property_type,
                    case when is_new then year(sale_date) else 1920 + home % 75 end as year_built, 'D' || sale as deed_id
                from sales) to {literal(path)}"""
            )


def write_securities(inbox: Path, count: int, years: int) -> None:
    """Prices with quarterly dividends, a file a year; quarterly filings; and a merger for one security in twenty."""
    first = date(2026 - years, 1, 1)
    with duckdb.connect() as connection:
        connection.register("sessions", trading_days(str(first), "2025-12-31").to_frame(name="date"))
        connection.execute(
            f"""{DRAWS}
            create table days as select date::date as date, row_number() over (order by date) as day from sessions;
            create table names as select n, 'S' || n as security_id, {CLASSES}[n % {len(CLASSES)} + 1] as security_class,
                case when n // 10 % 20 = 7 then date '{first}' + (400 + uniform(n, 9) * {(years - 2) * 365})::int end as leaves_on
            from range({count}) as t (n);
            create table prices as select security_id, date, round(50 * exp(sum(
                    0.0002 + 0.006 * normal(day, 1) + 0.004 * normal(day * 10 + n % 10, 2) + 0.005 * normal(n * 10000 + day, 3)
                ) over (partition by n order by day)), 2) as close,
                (400000 + 200000 * uniform(n * 10000 + day, 8))::int as volume,
                case when (day + n) % 63 = 0 then round(close * (0.005 + 0.01 * uniform(n * 100 + year(date), 4)), 2)
                    else 0 end as dividend
            from names, days where coalesce(date <= leaves_on, true)"""
        )
        queries = {
            f"prices/synthetic_{year}": f"from prices where year(date) = {year}" for year in range(first.year, 2026)
        } | {
            "securities/synthetic_list": "select security_id, 'Synthetic ' || n as name, security_class from names",
            "reit_basket/synthetic_list": f"select date '{first}' as as_of, security_id from names where n % 10 < 4 and n < 70",
            "corporate_actions/synthetic_list": (
                "select security_id, leaves_on as ex_date, 'merger' as action from names where leaves_on is not null"
            ),
            "filings/synthetic_list": f"""select security_id, last_day(date '{first}'
                + to_months((3 * q - 1)::int)) as period_end,
                period_end + 40 as filed_on, round(1e8 * (1 + uniform(n, 5))) as shares_outstanding,
                round(5e9 * (1 + uniform(n * 100 + q, 6) / 5)) as total_liabilities, round(4e4 * (1 + uniform(n, 7))) as units
                from names, range({4 * years}) as t (q)""",
        }
        for name, query in queries.items():
            (inbox / name).parent.mkdir(parents=True, exist_ok=True)
            connection.execute(f"copy ({query}) to {literal(inbox / (name + '.csv'))}")
