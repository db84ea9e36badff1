-- Two files that came together are in no order if neither their dates nor their names say which is the later.

{% macro in_no_order() %}
    own.reading <> other.reading and own.reach_in_turn = other.reach_in_turn
    and (own.source <> other.source or own.is_dated <> other.is_dated or own.bare_name = other.bare_name)
{% endmacro %}
