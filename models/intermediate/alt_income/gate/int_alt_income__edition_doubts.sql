with left_out as (
    {{ left_out_rows('alt_income') }}
),

dropped as (
    select *, 'alt_income' as subject from left_out
)

select * from (
    {{ edition_doubts('alt_income', 'dropped') }}
)
