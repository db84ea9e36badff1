with exclusions as (
    {{ each_family('intermediate', 'int_{}__exclusions', {
        'row_id': 'bigint', 'scope': 'varchar', 'period_end': 'date', 'reason': 'varchar', 'detail': 'varchar'
    }) }}
)

select
    files.feed,
    files.file_name,
    {{ row_number_of('exclusions.row_id') }} as row_number,
    exclusions.reason,
    exclusions.family,
    exclusions.scope,
    exclusions.period_end,
    coalesce(
        if(dropped.is_changed, 'changed by ', 'left out of ')
        || edition.file_name || ' (' || left(edition.sha256, 12) || ')',
        exclusions.detail
    ) as detail,
    files.sha256
from exclusions
inner join {{ source('workspace', 'files') }} as files on {{ file_of('exclusions.row_id') }} = files.file_id
left join {{ source('workspace', 'dropped_rows') }} as dropped
    on exclusions.row_id = dropped.row_id and dropped.is_superseded
left join {{ source('workspace', 'files') }} as edition on dropped.edition_id = edition.file_id
