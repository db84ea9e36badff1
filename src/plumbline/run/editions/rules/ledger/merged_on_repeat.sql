-- An earlier row is merged with its repeat. But a row that was sent again keeps its own source's place, so it cannot
-- stand for one that has another.

select row_id from verdicts
where is_merged and row_id not in (
    select verdicts.row_id
    from raw.resent_rows as new join sent using (row_id) join verdicts using (key_hash)
    left join raw.resent_rows as old on verdicts.row_id = old.row_id
    where new.first_file_id <> coalesce(old.first_file_id, verdicts.row_id >> {{ row_bits }})
)
