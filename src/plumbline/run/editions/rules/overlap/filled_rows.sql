-- Inherited values are written into their rows and counted by file and column. The rows are kept as they were, so that
-- the step can be undone.

insert into raw.unfilled_{{ feed.name }}
from raw.{{ feed.name }} semi join inherited using (row_id) anti join raw.unfilled_{{ feed.name }} using (row_id);

update raw.{{ feed.name }} set
    {% for cell in names | map("identifier") %}
    {{ cell }} = if(inherited.{{ cell }} is null, {{ feed.name }}.{{ cell }}, inherited.{{ cell }}[1])
    {{- "," if not loop.last else "" }}
    {% endfor %}
from inherited where {{ feed.name }}.row_id = inherited.row_id;

insert into raw.inherited_columns by name
select {{ stamp }}, * from (
    unpivot (
        select
            row_id >> {{ row_bits }} as file_id,
            {% for cell in names | map("identifier") %}
            count({{ cell }}[1]) as {{ cell }}{{ "," if not loop.last else "" }}
            {% endfor %}
        from inherited group by all
    )
    on columns(* exclude (file_id)) into name column_name value row_count
) where row_count > 0
