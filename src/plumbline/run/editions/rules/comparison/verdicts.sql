-- Each earlier row that a new file bears on is merged with its repeat, superseded or put in doubt. What the user has
-- said comes before what the files show.
{% from "comparison/passed_doubts.sql" import passed_doubts %}

create or replace temp table verdicts as
with
{% include "comparison/repeated_rows.sql" %},
{% include "comparison/replaced_rows.sql" %},
{% include "comparison/guessed_rows.sql" %},

fates as (
    select
        *,
        declared = 'replaces' and is_last as is_whole,
        -- A plain edition has the row under a corrected key, so to keep it would count it twice.
        is_answered and is_moved and is_replaced and guess is null and kinship = 'saved_over' as is_rekeyed,
        coalesce((declared = 'adds' and not is_rekeyed) or (guess is not null and habit = 'adds'), false) as is_kept,
        -- A file that stays beside the new one keeps its rows, until the user says that it is replaced.
        kinship in ('saved_over', 'renamed') or coalesce(habit = 'replaces' and kinship <> 'sibling', false)
            as is_one,
        coalesce(is_whole or (is_replaced and is_one), false) as gives_way,
        gives_way and ((is_repeated and is_unchanged) or not is_sound) as is_merged,
        gives_way and is_repeated and not is_merged as is_changed,
        coalesce(habit = 'replaces' and guess not in {{ passed_doubts() }}, false) as is_habit,
        is_changed or coalesce(is_left_out and not is_kept and (
            (would_drop and is_one and (guess is not null or kinship in ('saved_over', 'renamed')))
            or guess = 'renamed' or is_habit or (is_whole and (day < from_day) is not true)
        ), false) as is_superseded,
        -- An answer from a given day on says nothing of a gap before that day.
        coalesce(is_replaced and day < from_day and not is_superseded, false) as is_unanswered,
        if(is_kept or is_habit or ((is_whole or is_answered) and not is_unanswered), null, guess) as doubt
    from guessed
),

borne_on as materialized (
    select
        row_id, head_id as series_id, edition_id, key_hash, date, month_rows,
        is_moved, is_merged, is_changed, is_superseded, doubt,
        if(is_whole, all_rows, covered_rows) as covered_rows,
        gives_way and not is_spare and declared is distinct from 'adds' and habit is distinct from 'adds' as is_edition,
        is_answered or coalesce({{ feed.edition.are_events }} and (is_whole or is_habit), false) as is_meant,
        -- A window has left it behind, so an answer must spare it.
        is_left_out and is_last and not is_superseded and coalesce(guess in {{ passed_doubts() }}, true) as has_rolled
    from fates
)

select * exclude (has_rolled), edition_id in (select edition_id from borne_on where has_rolled) as is_rolling
from borne_on
where is_merged or is_superseded or doubt is not null
