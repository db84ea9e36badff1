{# Whether a split's ratio is a whole number of shares for at most `most` held, or the reverse. #}
{% macro is_simple_ratio(ratio, most) -%}
    (list_min([
        least(abs({{ ratio }} * k - round({{ ratio }} * k)), abs(k / {{ ratio }} - round(k / {{ ratio }})) + (k > 1)::integer)
        for k in range(1, {{ most + 1 }})
    ]) <= 0.002)
{%- endmacro %}

{# Shares after for each before: 3 for 2, 2 and 3 for 1, and the reverse of the last two. #}
{% macro common_split_ratios() -%}
    [1.5, 2, 3, 1 / 2, 1 / 3]
{%- endmacro %}

{# Whether a row of `events` is a row of `earlier` again. Two feeds may date it by different days of its timetable. #}
{% macro repeats_event(size) -%}
    events.security_id = earlier.security_id
    and abs(events.{{ size }} / earlier.{{ size }} - 1) <= {{ shared_parameter('same_amount_tolerance') }}
    and events.date - earlier.date between 1 and if(
        events.is_declared = earlier.is_declared,
        {{ shared_parameter('repeat_days') }}, {{ shared_parameter('edition_nearby_days') }}
    )
{%- endmacro %}
