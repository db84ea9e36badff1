-- A message shows a row by its cells that are not descriptive, cut to 120 characters.

{% macro shown_rows(feed) %}
    {% set cells = feed.columns | rejectattr("descriptive") | map(attribute="name") %}
    select row_id, left(concat_ws(' ', {{ cells | map("identifier") | join(", ") }}), 120) as shown
    from raw.{{ feed.name }}
{% endmacro %}
