-- Every row read is in the sales model, and in each market it is either used or excluded, once.
with sales as (
    select area_code, count(*) as row_count, sum(row_id::hugeint) as id_sum
    from {{ ref('int_home__sales') }}
    group by all
),

expected as (
    select markets.market_id, sum(sales.row_count) as row_count, sum(sales.id_sum) as id_sum
    from sales
    inner join {{ ref('int_home__market_counties') }} as markets on sales.area_code = markets.area_code
    group by all
),

found as (
    select scope as market_id, count(*) as row_count, sum(row_id::hugeint) as id_sum
    from {{ ref('int_home__evidence') }}
    group by all
),

totals as (
    select
        (select coalesce(sum(sales.row_count), 0) from sales) as row_count,
        coalesce(sum(rows_read - rows_merged), 0) as rows_read
    from {{ ref('stg_files') }}
    where feed in ('nyc_sales', 'home_sales')
)

select
    format(
        '{} has {} rows, and accounts for {}.', expected.market_id, expected.row_count, coalesce(found.row_count, 0)
    ) as message
from expected
left join found on expected.market_id = found.market_id
where expected.id_sum is distinct from found.id_sum
union all
select format('{} rows were read, and {} reached int_home__sales.', rows_read, row_count)
from totals
where rows_read <> row_count
