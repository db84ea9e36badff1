-- A row that an edition dropped stays out until a later file has it again.

update raw.dropped_rows set returned_in = {{ number }}
where feed = '{{ feed.name }}' and not is_changed and returned_in is null and key_hash in (select key_hash from sent)
