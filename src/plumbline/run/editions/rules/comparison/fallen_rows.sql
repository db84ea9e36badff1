-- A new row that a later file of the same arrival drops cannot stand for another file's row.

insert into fallen
select row_id, key_hash, turn from verdicts
join known_files on row_id >> {{ row_bits }} = file_id
where is_new and is_superseded and not is_changed and row_id not in (select row_id from fallen)
