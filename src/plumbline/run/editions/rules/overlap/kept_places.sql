-- Each row that still counts as sent again unchanged takes the place of the file that first had it.

insert into raw.resent_rows by name
select {{ stamp }}, unnest(row_ids) as row_id, first_file_id from resent where is_unchanged;

update versions set first_file_id = resent.first_file_id from resent
where versions.file_id = resent.file_id and versions.rival_key = resent.rival_key and is_unchanged
