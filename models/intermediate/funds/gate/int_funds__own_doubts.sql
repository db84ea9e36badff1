with doubts as (
    {% for check in ['scale', 'figure', 'property', 'nav', 'balance'] %}
        select {{ loop.index }} as place, * from {{ ref('int_funds__' ~ check ~ '_doubts') }}
        {% if not loop.last %}union all by name{% endif %}
    {% endfor %}
)

select
    doubts.* exclude (row_id, finding),
    files.file_id,
    format(
        'Fund {}, {}: {} ({}, row {}).', doubts.fund_id, doubts.period_end, doubts.finding, files.file_name,
        {{ row_number_of('doubts.row_id') }}
    ) as message,
    doubts.finding
from doubts
inner join {{ ref('stg_files') }} as files on {{ file_of('doubts.row_id') }} = files.file_id
