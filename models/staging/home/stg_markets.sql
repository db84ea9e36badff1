with sent as (
    {{ feed_rows('markets') }}
),

arrived as (
    select
        * replace (
            {{ area_code('area_code', 'county_fips') }} as area_code,
            upper(currency) as currency,
            upper(country) as country,
            replace(frequency, 'ly', '') as frequency
        )
    from sent
),

markets as (
    {{ one_row_a_key(
        'arrived', 'market_id, area_code',
        'market_name, new_construction_years, currency, frequency, country, settle_months, starts_on'
    ) }}
)

select
    *,
    case
        when reason is not null then null
        when not regexp_full_match(market_id, '\pL[\pL\pN_]*')
            then format('market_id is "{}". Use letters, digits and underscores, starting with a letter.', market_id)
        when area_code is null then 'it has no area_code. Give one, or county_fips.'
        when not regexp_full_match(currency, '[A-Z]{3}')
            then format('currency is "{}". Use its three-letter code, such as GBP.', currency)
        when country not in (select closed.country from {{ source('workspace', 'closed_days') }} as closed)
            then format('country is "{}", whose holidays are not known. Use a code such as IE or GB-SCT.', country)
        when
            currency <> min(currency) filter (reason is null) over same_delivery
            or frequency <> min(frequency) filter (reason is null) over same_delivery
            then 'its currency or frequency differs from another row of its market. Make them agree.'
    end as fault
from markets
window same_delivery as (partition by market_id, file_rank)
