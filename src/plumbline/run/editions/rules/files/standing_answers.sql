-- The user's last answer about two sources stands for their later files, unless another answer of that time goes
-- against it.

select source, earlier_source, min(answer) as answer
from (from raw.answers where feed = ? qualify step = max(step) over (partition by source, earlier_source))
group by all
having count(distinct answer) = 1
