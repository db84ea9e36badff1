-- Where rows arrived together and disagree, which of them wins is a guess. Sales go by the files' last dates, but
-- those cannot order two downloads of one day, or a file and its corrections.
{% from "rows/shown_rows.sql" import shown_rows %}
{% from "rows/whole_files.sql" import whole_files %}

insert into raw.rival_rows by name
with placed as materialized (
    select versions.*, own.is_new, first.file_id as standing_id, first.arrival, shown,
        own.reading, own.size, first.source, first.reach
    from versions
    join ({{ whole_files() }}) as own using (file_id)
    join ({{ whole_files() }}) as first on coalesce(versions.first_file_id, versions.file_id) = first.file_id
    join ({{ shown_rows(feed) }} where row_id in (select row_id from versions where is_contested)) using (row_id)
),

rivals as (
    select
        one.row_id, one.standing_id as file_id, one.date, one.shown, other.row_id as rival_row_id,
        other.standing_id as rival_file_id, other.shown as rival_shown, one.figures <> other.figures as matters,
        {{ feed.edition.asks_on_conflict }} or (one.source = other.source and one.reach = other.reach)
        or count(*) filter (matters) over (partition by one.reading, other.reading)
        > {{ share }} * least(one.size, other.size) as is_guess
    from placed as one join placed as other using (rival_key, arrival)
    where one.content <> other.content and (one.is_new or other.is_new) and one.standing_id <> other.standing_id
        and one.available_on is not distinct from other.available_on
)

select {{ stamp }}, * exclude (is_guess) from rivals where is_guess
