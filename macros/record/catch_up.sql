{#
    Adds `catch_up` to each proposed value: what is left of its change since the last level, once the estimate's own change
    is taken out. `lost` has the published values whose data have since been taken away, as the last level may be one of them.
#}
{% macro with_catch_up(proposed, lost) -%}
    select
        proposed.*,
        if(
            lost.lost_period > max(period_end) filter (coming_level is not null) over earlier,
            lost.lost_level, last_value(coming_level ignore nulls) over earlier
        ) as last_level,
        last_value(if(coming_level is null, null, estimate) ignore nulls) over earlier as last_estimate,
        coalesce(standing_catch_up, proposed_level / last_level - estimate / last_estimate, 0) as gap,
        -- Rounding the two levels leaves a trace, which is no catch-up.
        case when abs(gap) * last_level > 2e-6 then gap when proposed_level is not null then 0 end as catch_up
    from {{ proposed }} as proposed
    asof left join {{ lost }} as lost on proposed.index_id = lost.lost_id and proposed.period_end > lost.lost_period
    window earlier as (partition by index_id order by period_end rows between unbounded preceding and 1 preceding)
{%- endmacro %}
