with months as (
    select * from {{ ref('int_home__judged_months') }}
),

compared as (
    select
        months.* exclude (sale_count),
        counts.* exclude (market_id, area_code, period_end),
        counts.property_type = 'all' as is_all,
        counts.sale_count < counts.lowest_usual - parameters.gate_count_errors * sqrt(counts.lowest_usual) as is_low,
        counts.sale_count - counts.highest_usual
        > parameters.gate_count_errors * sqrt(counts.sale_count + counts.highest_usual) as is_high,
        months.month_number > 1 and (
            len(counts.later_counts) >= parameters.gate_history_months
            or len([n for n in counts.later_counts if n >= parameters.gate_full_share * counts.lowest_usual]) >= 2
        ) as is_past_fall,
        counts.sale_count <= parameters.gate_rush_ratio * counts.highest_usual
        and months.main_share >= parameters.gate_full_share
        and len([n for n in counts.later_counts[:3] if n <= counts.highest_usual / parameters.gate_full_share]) >= 2
            as is_past_rush,
        list_aggregate(counts.later_counts[:months.file_months - 1], 'quantile_cont', 0.75) as file_quartile,
        case
            when is_all and is_high and counts.sale_count > parameters.gate_many_ratio * counts.highest_usual
                then case
                    -- Late sales are what a restatement is for.
                    when months.is_reopened and counts.sale_count <= parameters.gate_rush_ratio * counts.highest_usual
                        then null
                    when not is_past_rush then 'too_many_sales'
                end
            when
                is_all
                and is_low
                and counts.sale_count < parameters.gate_few_share * counts.lowest_usual
                and not is_past_fall
                then 'too_few_sales'
            when
                months.opens_file and 2 * months.file_months >= parameters.gate_history_months
                and counts.sale_count < parameters.gate_full_share * counts.lowest_usual
                and file_quartile < parameters.gate_file_share * counts.usual_count
                and file_quartile < counts.usual_count - parameters.gate_count_errors * sqrt(counts.usual_count)
                then 'short_file'
            when
                not is_all and is_low and counts.sale_count < parameters.gate_lost_share * counts.lowest_usual
                and (not is_past_fall or (months.opens_file and counts.sale_count = 0))
                then 'type_lost'
        end as check_name
    from months
    inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
    inner join {{ ref('int_home__usual_counts') }} as counts using (market_id, area_code, period_end)
    where months.is_judged
)

select
    subject,
    period_end,
    holds_from,
    check_name,
    figures,
    concat(
        format(
            'Area {} has {:,} sales{} in {}, where {:,.0f} to {:,.0f} are usual.', area_code, sale_count,
            case when is_all then '' else ' of type ' || property_type end, period_name,
            lowest_usual, highest_usual
        ),
        case when check_name = 'short_file' then ' The rest of its file is as short.' end
    ) as finding,
    file_id
from compared
where check_name is not null
qualify row_number() over (partition by subject, figures order by property_type) = 1
