-- Rows are matched by the feed's key, by its likeness (what stays the same when a key is corrected) and by their
-- cells. The `ignored` columns do not count towards whether a row has changed.

{# The caller gives the condition on the rows. Those without an id are read apart, as only they need be sorted. #}
{% macro keyed_rows(feed, ignored=(), more="") %}
    {% set cells = feed.columns | map(attribute="name") | reject("in", ignored) | list %}
    {% for kind, key, likeness in feed.edition.keys() %}
    select
        row_id, file_id, problem is null as is_sound, ({{ feed.edition.date }})::date as date,
        {{ day_of(feed) }} as day,
        ({{ feed.edition.place }})::varchar as place,
        hash({{ key }}) as key_hash,
        hash({{ likeness or "0" }}) as likeness_hash,
        hash({{ cells | map("identifier") | join(", ") }}) as row_hash, {{ more }}
    from raw.{{ feed.name }}
    where {{ kind }} and ({{ caller() }})
    {{ "" if loop.last else "union all" }}
    {% endfor %}
{% endmacro %}
