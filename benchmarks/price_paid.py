"""A synthetic register in the form of England and Wales's Price Paid file. Each draw is a hash of its row."""

from pathlib import Path

import duckdb

from benchmarks.data import DRAWS
from plumbline.sql import literal

A_MONTH = 253  # sales in an average district
POSTCODE_DISTRICTS = 7  # in each district


def write_price_paid(path: Path, districts: int, months: int, edition: int = 0) -> None:
    """The complete file from January 1995. Each edition corrects one old price in 20,000, and drops one sale in 100,000.

    The largest district has ten times the sales of the smallest.
    """
    with duckdb.connect() as connection:
        connection.execute(
            f"""set enable_progress_bar = false;
            {DRAWS}
            create macro letter(n) as chr(65 + (n % 26)::int);
            create table slots as
            with districts as (
                select district, round({A_MONTH} * 0.25 * pow(10, district % 33 / 32))::int as size
                from range({districts}) as t (district)
            )
            select *, unnest(range(size)) as slot from districts;
            create view sales as
            select *, (month * 1000 + district) * 1000 + slot as id, md5(id::varchar) as digest,
                floor(uniform(id, 1) * size * 300)::bigint as home, home // 15 as block,
                block % {POSTCODE_DISTRICTS} as place, district * 1000000 + home as home_id,
                ['D', 'S', 'T', 'F'][1 + floor(4 * uniform(home_id, 2))::int] as kind, uniform(id, 3) < 0.1 as is_new
            from range({months}) as t (month), slots"""
        )
        path.parent.mkdir(parents=True, exist_ok=True)
        connection.execute(
            f"""copy (
            select
                upper(format(
                    '{{{{{{}}-{{}}-{{}}-{{}}-{{}}}}}}', digest[:8], digest[9:12], digest[13:16], digest[17:20], digest[21:]
                )),
                round(
                    7e4 * (1 + 0.15 * is_new::int) * case kind when 'D' then 1.6 when 'F' then 0.7 else 1 end
                    * exp(
                        0.004 * month + 0.1 * sin(month / 20 + district) + 0.02 * sin(month * pi() / 6)
                        + 0.03 * sin(month / 40 + place) + 0.15 * normal(district * 10 + place, 4)
                        + 0.1 * normal(district * 100000 + block, 5) + 0.2 * normal(home_id, 6) + 0.1 * normal(id, 7)
                    ) * if(uniform(id, 8) < {edition} / 2e4, 1.02, 1), -2
                )::bigint,
                strftime(date '1995-01-01' + to_months(month::int) + to_days(floor(28 * uniform(id, 9))::int), '%Y-%m-%d 00:00'),
                format(
                    '{{}}{{}}{{}} {{}}{{}}{{}}', letter(district // 26), letter(district), place + 1, block // 7 % 10,
                    letter(block // 70), letter(block // 1820)
                ),
                kind, if(is_new, 'Y', 'N'), if(kind = 'F', 'L', 'F'), 1 + home % 45, if(kind = 'F', 'FLAT ' || home % 15, ''),
                'SYNTHETIC ROAD ' || block // 3, '', 'TOWN ' || district, 'SYNTHETIC ' || district,
                'COUNTY ' || district // 8, if(uniform(id, 10) < 0.04, 'B', 'A'), 'A'
            from sales
            where uniform(id, 11) >= {edition} / 1e5
            order by month // 12, hash(id)
            ) to {literal(path)} (header false, force_quote *)"""
        )
