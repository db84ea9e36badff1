with left_out as (
    {{ left_out_rows('home') }}
),

dropped as (
    select left_out.*, 'home.' || markets.market_id as subject
    from left_out
    inner join {{ ref('int_home__sales') }} as sales on left_out.row_id = sales.row_id
    inner join {{ ref('int_home__market_counties') }} as markets on sales.area_code = markets.area_code
    union all
    select left_out.*, 'home.' || markets.market_id as subject
    from left_out
    inner join {{ ref('stg_markets') }} as markets on left_out.row_id = markets.row_id
)

select * from (
    {{ edition_doubts('home', 'dropped') }}
)
