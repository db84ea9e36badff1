with left_out as (
    {{ left_out_rows('reit') }}
),

dropped as (
    select *, 'reit' as subject from left_out
)

select * from (
    {{ edition_doubts('reit', 'dropped') }}
)
