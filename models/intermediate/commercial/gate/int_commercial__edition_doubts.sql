with left_out as (
    {{ left_out_rows('commercial') }}
),

dropped as (
    select *, 'commercial' as subject from left_out
)

select * from (
    {{ edition_doubts('commercial', 'dropped') }}
)
