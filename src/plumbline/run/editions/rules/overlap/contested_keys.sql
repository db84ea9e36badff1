-- What each file says of each key that a new file shares with a foreign one, or with a row that was sent again. The
-- key is contested if they differ.
{% from "rows/rows_in_reach.sql" import rows_in_reach %}

{% set figures = feed.edition.figures or feed.columns | map(attribute="name") | map("identifier") | join(", ") %}
{% set more %}hash({{ figures }}) as figures_hash, available_on{% endset %}
create or replace temp table versions as
with all_rows as materialized (
    select row_id, file_id, date, key_hash, row_hash, figures_hash, available_on,
        hash(key_hash, kind_hash) as rival_key
    from ({{ rows_in_reach(feed, reach, gained, more) }})
),

shared as (
    select rival_key from all_rows
    where rival_key in (
        select rival_key from all_rows
        where {{ in_files(foreign) }} or row_id in (select row_id from raw.resent_rows where feed = '{{ feed.name }}')
    )
    group by all having min(file_id) < max(file_id) and bool_or({{ in_files(arrived) }})
)

select
    file_id, rival_key, list(row_id) as row_ids, min(row_id) as row_id, min(date) as date,
    sum(row_hash) as content, sum(figures_hash) as figures, max(available_on) as available_on,
    min(resent.first_file_id) as first_file_id,
    min(content) over same_key < max(content) over same_key as is_contested
from all_rows semi join shared using (rival_key) left join raw.resent_rows as resent using (row_id)
group by file_id, rival_key
window same_key as (partition by rival_key)
