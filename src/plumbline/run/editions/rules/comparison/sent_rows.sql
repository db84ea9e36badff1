-- All the rows of the feed's files that arrived together are compared at once, each with its file's turn among them.
{% from "rows/keyed_rows.sql" import keyed_rows %}

create or replace temp table sent as
from ({% call keyed_rows(feed) %}{{ in_files(file_ids) }}{% endcall %})
join (select file_id, turn from known_files) using (file_id)
