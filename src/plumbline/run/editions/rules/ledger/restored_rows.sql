-- Undoing a step brings back the rows that it merged, and takes out the values that rows inherited in it.

insert into raw.{{ feed }} by name from raw.shelved_{{ feed }};
delete from raw.{{ feed }} where row_id in (select row_id from raw.unfilled_{{ feed }});
insert into raw.{{ feed }} by name from raw.unfilled_{{ feed }}
