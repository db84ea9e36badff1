-- A column that a file lacks says nothing, so its rows take the value that was in force. An empty cell in a file that
-- has the column does say something.
{% from "rows/rows_in_reach.sql" import rows_in_reach %}

{% set cells %}struct_pack({{ names | map("identifier") | join(", ") }}) as cells{% endset %}
create or replace temp table inherited as
with giver as (
    select sent.*, files.lacks, files.saved_as, files.is_new, resent.first_file_id,
        first.arrival as place_arrival, coalesce(first.reaches, '-infinity') as reaches
    from ({{ rows_in_reach(feed, givers, more=cells) }}) as sent
    join known_files as files using (file_id)
    left join raw.resent_rows as resent using (row_id)
    join known_files as first on coalesce(resent.first_file_id, sent.file_id) = first.file_id
),

taker as (from ({{ rows_in_reach(feed, takers, more=cells) }}) join known_files using (file_id))

from (
    select
        taker.row_id, any_value(taker.cells) as was,
        -- A list of one value tells an empty cell from no cell.
        {% for name in names %}
        {% set cell = name | identifier %}
        arg_max([giver.cells.{{ cell }}], (giver.place_arrival, giver.reaches, giver.row_id)) filter (
            list_contains(taker.lacks, '{{ name }}')
            and (
                not list_contains(giver.lacks, '{{ name }}')
                or (giver.cells.{{ cell }} is not null and not giver.is_new)
            )
            and (giver.first_file_id is null or not giver.is_new or taker.cells.{{ cell }} is null)
        ) as {{ cell }}{{ "," if not loop.last else "" }}
        {% endfor %}
    from taker join giver using (key_hash)
    where (taker.kind_hash = giver.kind_hash or (taker.saved_as = giver.saved_as and not giver.is_new))
        -- An older row needs it only if it overrules the new one.
        and (taker.is_new or giver.first_file_id is not null)
    group by taker.row_id
)
where
    {% for cell in names | map("identifier") %}
    ({{ cell }} is not null and {{ cell }}[1] is distinct from was.{{ cell }}) {{ "or" if not loop.last else "" }}
    {% endfor %}
