with parameters as (
    select * from {{ ref('int_home__market_parameters') }}
),

files as (
    select * from {{ ref('int_home__file_figures') }}
),

against_the_rest as (
    select
        files.*,
        sum(files.sale_count) over same_type - files.sale_count as other_count,
        (sum(files.centre * files.sale_count) over same_type - files.centre * files.sale_count)
        / nullif(other_count, 0) as other_centre
    from files
    window same_type as (partition by files.market_id, files.area_code, files.period_end, files.property_type)
),

-- The month's sampling error, without the part from earlier months, rescaled to each side's count.
gaps as (
    select
        files.* exclude (property_type),
        files.centre - files.other_centre as gap,
        1 / (
            pow(scores.sampling_error, 2) / 1.45 * scores.sale_count * (1 / files.sale_count + 1 / files.other_count)
        ) as precision,
        scores.move
    from against_the_rest as files
    inner join {{ ref('int_home__move_scores') }} as scores using (market_id, area_code, period_end, property_type)
    where scores.measure = 'centre' and files.other_count > 0
),

odd_files as (
    select
        market_id,
        area_code,
        period_end,
        file_id,
        sum(sale_count) as file_count,
        weighted_avg(gap, precision) as price_gap,
        price_gap * sqrt(sum(precision)) as score,
        price_gap * sum(sale_count) / sum(sale_count + other_count) as effect,
        weighted_avg(move, precision) as month_move
    from gaps
    group by market_id, area_code, period_end, file_id
),

file_counts as (
    select market_id, area_code, period_end, count(*) filter (sale_count >= parameters.gate_min_sales) as file_count
    from
        (select market_id, area_code, period_end, file_id, sum(sale_count) as sale_count from files group by all
        ) as counted
    inner join parameters using (market_id)
    group by all
),

crowded as (
    select market_id, area_code, period_end
    from file_counts
    qualify file_count > lag(file_count) over (partition by market_id, area_code order by period_end)
)

select
    months.subject,
    months.period_end,
    months.holds_from,
    'one_file' as check_name,
    months.figures,
    format(
        'One file gives area {} {:,} sales in {} at {:+.0f}% on the prices of the other files.',
        months.area_code,
        odd_files.file_count,
        months.period_name,
        100 * (exp(odd_files.price_gap) - 1)
    ) as finding,
    odd_files.file_id
from {{ ref('int_home__judged_months') }} as months
inner join parameters using (market_id)
semi join crowded using (market_id, area_code, period_end)
inner join odd_files using (market_id, area_code, period_end)
where
    -- Late sales are what a restatement is for.
    months.is_judged and months.is_reopened is not true
    and odd_files.file_count >= parameters.gate_min_sales
    and abs(odd_files.score) > parameters.gate_level_errors
    and abs(odd_files.price_gap) > parameters.gate_min_move
    and abs(odd_files.effect) > parameters.gate_file_effect
qualify row_number() over (
    partition by months.subject, months.figures order by abs(odd_files.month_move - odd_files.effect), odd_files.file_id
) = 1
