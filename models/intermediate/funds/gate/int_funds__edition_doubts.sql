with left_out as (
    {{ left_out_rows('funds') }}
),

dropped as (
    select *, 'funds' as subject from left_out
)

select * from (
    {{ edition_doubts('funds', 'dropped') }}
)
