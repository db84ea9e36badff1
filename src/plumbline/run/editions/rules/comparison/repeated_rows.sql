-- Each earlier row is repeated if a new file has its key, unchanged if one has its cells, and moved if one has it
-- under a corrected key.
{% from "rows/is_live.sql" import is_live %}
{% from "rows/keyed_rows.sql" import keyed_rows %}

{# The sheets or members of a file share its turn, and a row may go from one of them to another. #}
{% set in_same_file = "{0}.turn = earlier.own_turn" if limits.rows_arrive else "{0}.file_id = earlier.edition_id" %}
editions as materialized (
    select file_id as edition_id, min(date) as own_first, max(date) as own_last from sent group by all
),

earlier as materialized (
    select
        keyed.*, pairs.* exclude (file_id, series_id), pairs.series_id as head_id, files.saved_as, own_turn,
        hash(pairs.series_id, pairs.edition_id) as series_id,
        -- A row that went to another file, as when one is split or paged, is not left out, unless it is dropped
        -- from that file too.
        coalesce(keys.turn > files.turn, false) or fallen.key_hash is not null as is_repeated,
        -- What another source has does not make a short file pass for an edition.
        is_repeated {% if has_other_sources %} and (keyed.key_hash, own_source) in (
            select (key_hash, source) from sent join known_files using (file_id)
        ) {% endif %} as is_repeated_by_source,
        coalesce(copies.turn > files.turn, false) as is_unchanged,
        is_unchanged and copies.turn = own_turn and {{ limits.rows_arrive }} as is_in_own_file
    from ({% call keyed_rows(feed) %}{{ in_files(earlier_ids) }} and {{ is_live() }}{% endcall %}) as keyed
    join pairs using (file_id)
    join known_files as files using (file_id)
    join (select file_id as edition_id, turn as own_turn, source as own_source from known_files) using (edition_id)
    left join editions using (edition_id)
    left join (
        select key_hash, max(turn) as turn from sent anti join fallen using (row_id) group by all
    ) as keys using (key_hash)
    left join (select distinct key_hash, turn from fallen) as fallen
        on keyed.key_hash = fallen.key_hash and fallen.turn = own_turn and own_turn > files.turn
    left join (select row_hash, max(turn) as turn from sent group by all) as copies using (row_hash)
    -- What older editions have outside its dates is no concern of this one.
    where (pairs.is_last or coalesce(keyed.date between own_first and own_last, editions.edition_id is not null))
    {% if has_spares %}
        and (not pairs.is_spare or keyed.date between own_first and own_last)
    qualify row_number() over (partition by keyed.row_id order by
        not pairs.is_spare and (
            declared is not null or (kinship <> 'sibling' and keyed.date between own_first and own_last)
        ) desc nulls last,
        pairs.is_spare desc, pairs.edition_id
    ) = 1
    {% endif %}
),

new_rows as materialized (
    from sent anti join earlier
        on {{ in_same_file.format("sent") }} and sent.key_hash = earlier.key_hash and earlier.is_sound
),

-- The same row under a corrected key.
moved as (
    select row_id from earlier
    semi join new_rows as new
        on {{ in_same_file.format("new") }} and earlier.likeness_hash = new.likeness_hash
        {% if feed.edition.are_events %}
        and abs(earlier.date - new.date) <= {{ limits.edition_nearby_days }}
        {% endif %}
    where is_sound and not is_repeated and {{ feed.edition.likeness is not none }}
),

compared as not materialized (
    select *, row_id in (from moved) as is_moved, last_day(date) as month from earlier
)
