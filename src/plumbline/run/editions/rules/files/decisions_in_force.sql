-- A decision about a file counts in its newest version, once it is decided and known, unless it is revoked. It must
-- give at least 8 characters of the file's hash. As in stg_decisions and stg_files.

with newest as (
    select distinct on (decision_id) decisions.*, first_used
    from raw.decisions join raw.files using (file_id)
    order by decision_id, first_used desc nulls first, row_id
),

in_force as (from newest where problem is null and greatest(decided_on, available_on) <= ?)

select
    action, split_part(lower(subject), ':', 1) as start, split_part(lower(subject), ':', 2) as member,
    value, from_period::varchar as from_day, first_used
from in_force
where length(start) >= 8 and decision_id not in (select subject from in_force where action = 'revoke')
order by decided_on, decision_id
