"""What the first two cleaning rules would keep of a file of home sales, by market and month.

It is a preview in seconds of models/intermediate/home/cleaning/int_home__sales.sql, and a test holds the two equal.
"""

import os
from collections.abc import Callable, Sequence
from pathlib import Path

from plumbline.hashing import sha256_file
from plumbline.inputs import find_inputs
from plumbline.project import project_dir, table_definition
from plumbline.reading.reader import read_file
from plumbline.record.release import Release
from plumbline.run.overrides import read_overrides
from plumbline.sql import Connection, Row, file_literal, insert, rows, scalar
from plumbline.text import printable, table_lines
from plumbline.workspace import Workspace

AREA = "upper(coalesce(if(regexp_full_match(area_code, '\\d{4}'), '0', '') || area_code, county_fips))"
SALES = {
    "home_sales": """select {area} as area_code, sale_date, sale_price * (1 + coalesce(tax_to_add, 0)) as sale_price,
        case when record_status = 'deleted' then 'deleted_record' when record_status = 'not_market' then 'not_market_sale'
            when property_type not in ('one_family', 'townhouse', 'terraced', 'semi_detached', 'condo', 'coop', 'unclassified')
            then 'out_of_scope' end as fault
        from {table} where problem is null""",
    "nyc_sales": r"""select county_fips as area_code, sale_date, sale_price,
        case when regexp_extract(upper(building_class_category), '^0*(\d+[A-Z]?)\b', 1)
                not in (select ltrim(code, '0') from nyc_home_types)
            and coalesce(upper(building_class_at_time_of_sale), '') not in (select code from nyc_home_types)
            then 'out_of_scope' end as fault
        from {table} as sales left join nyc_boroughs on regexp_replace(sales.borough, '\.0$', '') = nyc_boroughs.borough
        where problem is null""",
}
FIXES = {
    "deleted_record": "Add the file of the sales that it deletes",
    "not_market_sale": "Add a file that has market sales",
    "out_of_scope": "Map its property types to ours with `codes` in a layout",
    "no_market": "Add its areas to the markets feed, as `plumbline add` does",
    "nominal_price": "Give prices in whole units, not thousands",
}


def _workspace_of(path: Path) -> Workspace | None:
    inbox = next((folder for folder in path.absolute().parents if folder.name == "inbox"), None)
    return Workspace(inbox.parent) if inbox else Workspace.find() if os.environ.get("PLUMBLINE_HOME") else None


def sales_in(feed: str, table: str) -> str:
    return SALES[feed].format(area=AREA, table=table)


def load_markets(
    connection: Connection,
    workspace: Workspace | None,
    scratch: Path,
    releases: Sequence[Release] = (),
    arriving: Sequence[str] = (),
) -> list[str]:
    """Makes `market_rows`, with the rows of the `arriving` tables too, and returns the markets files' problems."""
    for name in ("markets", "nyc_boroughs", "nyc_home_types", "home_parameters"):
        seed = next((project_dir() / "seeds").rglob(f"{name}.csv"))
        connection.execute(f"create table {name} as from read_csv({file_literal(seed)}, all_varchar = true)")
    connection.execute(
        f"create table added ({table_definition('raw.markets')}); create table own (name text, value text)"
    )
    problems: list[str | None] = []
    if workspace:
        # Of the files saved over one another, the last stands.
        found = find_inputs(workspace, list(releases), sha256_file, only="markets")
        for used in {
            used.series: used for used in sorted(found, key=lambda u: (u.in_inbox, u.first_used or 0))
        }.values():
            problems += [
                used.problem,
                *(part.problem for part in read_file(connection, used.source(), "added", scratch)),
            ]
        chosen = [row for row in read_overrides(workspace) if row["family"] == "home"]
        insert(connection, "own", [{"name": row["name"], "value": row["value"]} for row in chosen])
    for table in arriving:
        connection.execute(f"insert into added from {table}")
    connection.execute(
        f"""create table market_rows as
        select market_id, market_name, county_fips as area_code, 'USD' as currency, null as frequency, true as is_seeded
        from markets
        union all select market_id, market_name, {AREA}, upper(currency), frequency, false from added where problem is null"""
    )
    return list(filter(None, problems))


def judge_sales(connection: Connection, sales: str, knows_markets: bool) -> None:
    """Makes `judged`. Where the markets are unknown, an area stands for one."""
    connection.execute(
        f"""create or replace table areas as select distinct market_id, area_code, try_cast(coalesce(
            (select value from own where name = 'markets.' || market_id || '.nominal_price'),
            (select value from own where name = parameter), (select value from home_parameters where name = parameter)
        ) as double) as nominal_price
        from (
            select *, if(bool_or(currency <> 'USD') over (partition by market_id), 'other_', '') || 'nominal_price' as parameter
            from market_rows
        );
        create or replace view judged as select coalesce(market_id, 'area ' || area_code) as market, sale_date,
            case when fault is not null then fault when market_id is null and {knows_markets} then 'no_market'
                when sale_price <= coalesce(nominal_price, 1) then 'nominal_price' end as reason,
            market_id is null or market_id = first_market as counts
        from ({sales}) left join (select *, min(market_id) over (partition by area_code) as first_market from areas)
            using (area_code)"""
    )


def set_aside(connection: Connection) -> list[Row]:
    """A row counts once, though its area is in several markets."""
    query = "select reason, count(*) as rows from judged where reason is not null and counts group by 1 order by 2 desc"
    return rows(connection, query)


def report_kept(connection: Connection, feed: str, path: Path, scratch: Path, say: Callable[[str], None]) -> bool:
    """False if a build could use no row of the table `checked`."""
    workspace = _workspace_of(path)
    load_markets(connection, workspace, scratch)
    sales = sales_in(feed, "checked")
    # Only US counties are seeded. For other places, a workspace without a markets feed has yet to say what its markets are.
    query = f"select exists (from added) or exists (from ({sales}) where regexp_full_match(area_code, '\\d{{5}}'))"
    judge_sales(connection, sales, workspace is not None and scalar(connection, query))
    months = ", ".join(f'count(*) filter (month(sale_date) = {month}) as "{month:02d}"' for month in range(1, 13))
    kept = rows(
        connection,
        f"select market, year(sale_date) as year, {months} from judged where reason is null group by all order by all",
    )
    lost = set_aside(connection)
    title = "A build would keep, by month, before repeats and outliers" + (" (the first 60 lines)" if kept[60:] else "")
    say("\n".join([*table_lines(title, kept[:60]), *table_lines("It would set aside", lost)]))
    if any(row["market"].startswith("area ") for row in kept):
        say("Warning: an area is in no seeded market. `plumbline add` writes its row in the markets feed.")
    if feed == "nyc_sales" and any(row["reason"] == "out_of_scope" for row in lost):
        say("New York's sales that are out of scope for homes may still count for the commercial indexes.")
        return True
    if lost and not kept:
        cause = f"a build would use none of its rows: {lost[0]['rows']:,} are {lost[0]['reason']}"
        say(printable(f"Error: {path.name}: {cause}. {FIXES[lost[0]['reason']]}."))
    return bool(kept or not lost)
