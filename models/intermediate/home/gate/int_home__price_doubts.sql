with scores as (
    select
        market_id,
        area_code,
        property_type,
        period_end,
        {% for measure in ['low_end', 'centre', 'high_end', 'step'] %}
            any_value(move) filter (measure = '{{ measure }}') as {{ measure }}_move,
            any_value(score) filter (measure = '{{ measure }}' and abs(move) > parameters.gate_min_move)
                as {{ measure }}_score,
        {% endfor %}
        any_value(spread) as spread,
        any_value(jump) filter (measure = 'centre') as jump,
        any_value(latest_move) filter (measure = 'centre') as latest_move,
        any_value(usual_error) filter (measure = 'centre') as usual_error
    from {{ ref('int_home__move_scores') }}
    inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
    group by all
),

months as (
    select
        *,
        lag(file_id) over (partition by market_id, area_code order by period_end) as file_before,
        max(month_number) over (partition by market_id) as last_month_number
    from {{ ref('int_home__judged_months') }}
),

compared as (
    select
        months.*,
        scores.* exclude (market_id, area_code, period_end),
        case
            when
                abs(scores.centre_score) > if(
                    -- There are several types, and each is thinner.
                    abs(scores.centre_move)
                    > parameters.gate_mix_spreads * scores.spread * if(scores.property_type = 'all', 1, 2)
                    and months.is_reopened is not true,
                    parameters.gate_level_errors, parameters.gate_clear_errors
                )
                and least(scores.low_end_move / scores.centre_move, scores.high_end_move / scores.centre_move)
                >= parameters.gate_end_share
                -- A crash slides, and an accident jumps.
                and greatest(abs(scores.jump), abs(scores.centre_move) / 2) > parameters.gate_min_move
                then 'price_level'
            when
                greatest(scores.low_end_score, -scores.high_end_score)
                > case
                    when scores.property_type <> 'all' then parameters.gate_clear_errors
                    when months.opens_file then parameters.gate_step_errors
                    else parameters.gate_end_errors
                end
                and counts.sale_count < parameters.gate_full_share * counts.recent_count
                then 'price_end_lost'
            when
                scores.property_type = 'all'
                and greatest(abs(scores.low_end_score), abs(scores.centre_score), abs(scores.high_end_score))
                > parameters.gate_shape_errors
                then 'price_shape'
            when
                scores.property_type = 'all' and months.opens_file
                and abs(scores.step_score) > parameters.gate_step_errors
                and scores.jump * sign(scores.step_move) > parameters.gate_min_move
                then 'price_step'
        end as check_name
    from months
    inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
    inner join scores using (market_id, area_code, period_end)
    left join {{ ref('int_home__usual_counts') }} as counts using (market_id, area_code, period_end, property_type)
    where months.is_judged
)

select
    subject,
    period_end,
    holds_from,
    check_name,
    figures,
    concat(format(
        'Prices{} in area {} moved {:+.0f}% in {} (cheapest tenth {:+.0f}%, dearest {:+.0f}%), '
        || 'where {:.1f}% either way is usual.',
        case when property_type = 'all' then '' else ' of type ' || property_type end, area_code,
        100 * (exp(centre_move) - 1), period_name, 100 * (exp(low_end_move) - 1),
        100 * (exp(high_end_move) - 1), 100 * usual_error
    ), case when check_name = 'price_step' then ' The step begins with a new file, and lasts.' end) as finding,
    -- In a launch window, a lasting step puts the shorter side in doubt.
    case
        when holds_from < period_end and 2 * month_number < last_month_number and latest_move / centre_move > 0.5
            then coalesce(file_before, file_id)
        else file_id
    end as file_id
from compared
where check_name is not null
qualify row_number() over (partition by subject, figures order by property_type) = 1
