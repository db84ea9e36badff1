-- A row that is left out may also be in another file of the folder, such as the one that once corrected it. That copy
-- goes or stays as the user has said, and is otherwise in doubt.
{% from "rows/is_live.sql" import is_live %}
{% from "rows/keyed_rows.sql" import keyed_rows %}
{% from "copies/left_out_rows.sql" import left_out_rows %}
{% from "rows/whole_files.sql" import whole_files %}

{% set dated %}({{ feed.edition.date }})::date{% endset %}
create or replace temp table copies as
select distinct on (other.row_id)
    gone.* replace (other.row_id as row_id), new.source, own.source as earlier_source, said.answer as own_answer,
    coalesce(said.answer, if(habit = 'adds' and gone.is_moved and {{ feed.edition.are_events }}, null, habit), if(
        -- The register's older downloads go the way of the last one.
        {{ feed.edition.are_sales }} and gone.doubt = 'renamed' and own.source = new.source, 'replaces', null
    )) as reading
from (
    {% call keyed_rows(feed) %}
        {{ in_files(others) }} and problem is null
        {% if first %}
        and ({{ dated }} between '{{ first }}' and '{{ last }}' or {{ dated }} is null)
        {% endif %}
        and {{ is_live() }}
    {% endcall %}
) as other
join ({{ left_out_rows() }}) as gone using (key_hash)
join known_files as own on other.file_id = own.file_id
join known_files as new on gone.edition_id = new.file_id and own.folder = new.folder and own.turn < new.turn
left join said on gone.edition_id = said.edition_id
left join habits on new.source = habits.source and own.source = habits.earlier_source
join known_files as old on gone.row_id >> {{ row_bits }} = old.file_id
where other.row_id not in (select row_id from verdicts)
    -- A full list may already have lacked the row when the copy came. The copy restored it, and this is no news.
    and not exists (
        from ({{ whole_files() }}) as since
        where since.source = new.source and own.source <> new.source and not own.is_new
            and since.arrival > old.arrival and since.arrival <= own.arrival
            and gone.date between since.first_day and since.last_day
            and since.size > {{ share }} * old.rows_read
    )
order by other.row_id, gone.row_id;

insert into verdicts by name
select * exclude (source, earlier_source, own_answer, reading) replace (
    reading is not null as is_superseded, if(reading is null, 'has_copy', null) as doubt,
    false as is_edition, true as is_meant
)
from copies where reading is distinct from 'adds';

insert into raw.answers by name
select distinct {{ stamp }}, source, earlier_source, own_answer as answer from copies where own_answer is not null
