{# The price and action rows behind each day, and the rows for a held security that were set aside. #}
{% macro daily_evidence(family) -%}
    with held as not materialized (
        select distinct
            if(is_standing, regexp_replace(portfolio, '\.[a-z_]+$', ''), portfolio) as portfolio, date, security_id, row_id, close
        from {{ ref('int_' ~ family ~ '__daily_returns') }}
        where is_standing or variant = 'price'
    )

    select portfolio, date, row_id, null::varchar as reason, security_id || ' close' as subject, close as value
    from held
    where row_id is not null
    union all
    select held.portfolio, held.date, prices.row_id, prices.reason, held.security_id || ' close', prices.close
    from held
    inner join {{ ref('stg_prices') }} as prices using (security_id, date)
    where prices.reason is not null
    union all
    select
        held.portfolio, held.date, actions.row_id, actions.reason, held.security_id || ' ' || actions.action,
        coalesce(actions.ratio, actions.amount)
    from {{ ref('stg_corporate_actions') }} as actions
    asof inner join {{ ref('int_daily__days') }} as days on actions.ex_date <= days.date
    inner join held on actions.security_id = held.security_id and days.date = held.date
{%- endmacro %}

{# Doubts about the prices and filings of `universe`, a relation of security_id. #}
{% macro daily_notices(family, universe) -%}
    select
        'warning' as severity,
        format(
            '{} moved {:+.0f}% on {}, which no action explains. Check the close, or add the action.',
            prices.security_id, 100 * prices.total_return, prices.date
        ) as message
    from {{ ref('int_daily__prices') }} as prices
    cross join {{ ref('int_' ~ family ~ '__parameters') }} as parameters
    where abs(prices.total_return) > parameters.large_move and prices.security_id in (from {{ universe }})
    union all
    select severity, message from {{ ref('int_daily__price_warnings') }} where security_id in (from {{ universe }})
    union all
    select
        'warning',
        format(
            '{}, row {}: the filing is set aside, as {}. If it is right: plumbline decide confirm_filing {}:{}',
            files.file_name, {{ row_number_of('row_id') }}, jumps.detail, security_id, filings.period_end
        )
    from {{ ref('int_daily__filing_jumps') }} as jumps
    inner join {{ ref('stg_filings') }} as filings using (row_id, security_id)
    inner join {{ ref('stg_files') }} as files on {{ file_of('row_id') }} = files.file_id
    where security_id in (from {{ universe }})
    union all
    select 'warning', format('{} securities have no prices, such as {}.', count(*), min(security_id))
    from {{ universe }}
    anti join {{ ref('int_daily__prices') }} using (security_id)
    having count(*) > 0
    union all
    select distinct 'warning', format('The filings of {} are not used: no row in securities has that cik.', security_id)
    from {{ ref('stg_filings') }}
    where reason = 'unknown_cik'
    union all
    select distinct 'warning', format('The {} of {} on {} is not used: it has no prices.', action, security_id, ex_date)
    from {{ ref('stg_corporate_actions') }}
    anti join {{ ref('int_daily__prices') }} using (security_id)
    where reason is null
    union all
    select
        'warning',
        format(
            '{} is still held, and has had no close since {}. Add prices, or its exit in corporate_actions.',
            security_id, max(date) filter (row_id is not null)
        )
    from {{ ref('int_' ~ family ~ '__positions') }}
    where sleeve <> 'debt' and not is_standing
    group by security_id
    qualify max(date) = max(max(date)) over () and max(date) - max(date) filter (row_id is not null) > 7
{%- endmacro %}
