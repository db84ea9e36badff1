-- An arrival is set against the feed's sound files that came with it or before it, less those that a decision has
-- withdrawn. Other rules take this query as `files`.

select
    *, coalesce(first_used, {{ unreleased }}) as arrival, arrival = {{ arrival }} as is_new,
    regexp_replace(source, '/[^/]*$', '') as folder
from raw.files
where feed = '{{ feed.name }}' and problem is null and arrival <= {{ arrival }} and not (
    {% for start, member in withdrawn %}
    {{ "or" if not loop.first else "" }}
    (starts_with(sha256, {{ start | literal }}) and {{ member | literal }} in ('', left(md5(part), 6)))
    {% else %}
    false
    {% endfor %}
)
