-- Any lists of events that came together are compared both ways. Other files are only if one of the same source is in
-- no order with them.
{% from "unordered/files_in_turn.sql" import files_in_turn %}
{% from "unordered/in_no_order.sql" import in_no_order %}

select list(file_id) from ({{ files_in_turn() }}) as own
{% if not feed.edition.are_events %}
semi join ({{ files_in_turn() }}) as other on own.source = other.source and {{ in_no_order() }}
{% endif %}
