{# Days on which odd actions of the given `positions` could, together, move an index materially. #}
{% macro action_doubts(family, positions) -%}
select
    '{{ family }}',
    date as period_end,
    date as holds_from,
    actions.check_name,
    string_agg(security_id || ' ' || actions.finding, ' ' order by security_id),
    concat(
        arg_max(security_id || ' ' || actions.finding, (actions.worth, security_id)),
        ', and ' || nullif(count(*) - 1, 0) || ' others are like it', '. Check the date and the amount.'
    ),
    arg_max({{ file_of('actions.row_id') }}, (actions.worth, security_id))
from {{ ref('int_daily__odd_actions') }} as actions
inner join {{ positions }} as positions using (security_id, date)
cross join {{ ref('int_' ~ family ~ '__parameters') }} as parameters
group by date, actions.check_name, parameters.gate_min_effect
having sum(positions.weight * actions.worth) > parameters.gate_min_effect
{%- endmacro %}
