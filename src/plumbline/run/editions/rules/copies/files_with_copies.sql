-- A copy may be in any file of a new one's folder that comes before the last arrival and meets those dates.

select list(file_id) from known_files
where turn < (select max(turn) from known_files) and folder in (select folder from known_files where is_new)
    and (first_day > ?::date or last_day < ?::date) is not true
