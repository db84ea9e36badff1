with periods as (
    select
        parameters.market_id,
        parameters.country,
        calendar.calendar_date as period_end,
        calendar.calendar_date + parameters.due_days as earliest
    from {{ ref('int_home__market_parameters') }} as parameters
    inner join {{ ref('int_home__data_spans') }} as spans on parameters.market_id = spans.market_id
    inner join {{ source('workspace', 'calendar') }} as calendar
        on calendar.calendar_date between spans.data_from and parameters.as_of + interval 1 year
    where calendar.calendar_date = {{ period_of('last_day(calendar.calendar_date)', 'parameters.months_a_period') }}
),

closed as (
    select * from {{ source('workspace', 'closed_days') }}
),

business_days as (
    select countries.country, calendar.calendar_date
    from (select distinct periods.country from periods) as countries
    cross join {{ source('workspace', 'calendar') }} as calendar
    where
        case
            when countries.country = 'US' then calendar.is_business_day
            when countries.country in (select closed.country from closed)
                then
                    (countries.country, calendar.calendar_date) not in (
                        select (closed.country, closed.calendar_date) from closed
                    )
            else isodow(calendar.calendar_date) <= 5
        end
)

select periods.market_id, periods.period_end, business_days.calendar_date as due_on
from periods
asof inner join
    business_days
    on periods.country = business_days.country and periods.earliest <= business_days.calendar_date
