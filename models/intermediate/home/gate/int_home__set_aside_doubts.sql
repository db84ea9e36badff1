with parameters as (
    select * from {{ ref('int_home__market_parameters') }}
),

compared as (
    select
        intake.*,
        median(intake.usable_count / intake.row_count) filter (intake.usable_count >= parameters.min_county_sales)
            over same_county as usual_share,
        median(intake.usable_count) filter (intake.usable_count >= parameters.min_county_sales) over same_county
            as usual_count,
        -- A flood of rows that are no sales takes nothing away.
        intake.row_count >= greatest(parameters.min_county_sales, parameters.gate_lost_share * usual_count)
        and intake.usable_count / intake.row_count < parameters.gate_lost_share * usual_share
        and intake.usable_count < parameters.gate_few_share * usual_count as is_lost
    from {{ ref('int_home__county_intake') }} as intake
    inner join parameters using (market_id)
    window same_county as (partition by intake.market_id, intake.area_code)
),

first_lost as (
    select *
    from compared
    qualify is_lost and lag(is_lost) over (partition by market_id, area_code order by period_end) is not true
)

select
    months.subject,
    months.period_end,
    months.holds_from,
    'rows_set_aside' as check_name,
    months.figures,
    format(
        'Only {:,} of area {}''s {:,} rows in {} are usable, where {:.0f}% is usual. Most of the rest are {}.',
        first_lost.usable_count, months.area_code, first_lost.row_count, months.period_name,
        100 * first_lost.usual_share, first_lost.reason
    ) as finding,
    first_lost.file_id
from {{ ref('int_home__judged_months') }} as months
inner join first_lost using (market_id, area_code, period_end)
where months.is_judged
