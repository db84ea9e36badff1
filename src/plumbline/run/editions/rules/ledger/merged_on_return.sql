-- A superseded row that has come back is merged with the new row, which now stands for it.

select row_id from raw.dropped_rows
where feed = '{{ feed.name }}' and not is_changed and returned_in = {{ number }} and is_superseded
