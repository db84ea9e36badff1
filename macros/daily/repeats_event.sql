{# Whether a row of `events` is a row of `earlier` again. Two feeds may date it by different days of its timetable. #}
{% macro repeats_event(size) -%}
    events.security_id = earlier.security_id
    and abs(events.{{ size }} / earlier.{{ size }} - 1) <= {{ shared_parameter('same_amount_tolerance') }}
    and events.date - earlier.date between 1 and if(
        events.is_declared = earlier.is_declared,
        {{ shared_parameter('repeat_days') }}, {{ shared_parameter('edition_nearby_days') }}
    )
{%- endmacro %}
