select
    levels.index_id,
    levels.period_end,
    levels.version,
    levels.level,
    levels.release_id,
    releases.family,
    releases.as_of,
    releases.released_at,
    levels.version = max(levels.version) over (partition by levels.index_id, levels.period_end) as is_current,
    levels.decision_id,
    levels.lower_95,
    levels.upper_95,
    levels.observations,
    levels.flags,
    releases.is_synthetic,
    levels.catch_up
from {{ source('record', 'levels') }} as levels
inner join {{ shared_mart('releases') }} as releases on levels.release_id = releases.release_id
