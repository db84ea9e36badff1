with sales as (
    {{ feed_rows('nyc_sales', 'feed.sale_date') }}
),

tidied as (
    select
        *,
        upper(regexp_extract(building_class_category, '^\d+[A-Za-z]?\b')) as code,
        regexp_replace(upper(coalesce(address, '')), '[^A-Z0-9]', '', 'g') as street,
        regexp_replace(upper(coalesce(apartment_number, '')), '[^A-Z0-9]', '', 'g') as apartment
    from sales
)

select
    tidied.row_id,
    boroughs.county_fips,
    tidied.neighborhood,
    tidied.block as block_id,
    tidied.block || '-' || tidied.lot as lot_id,
    -- The apartment is in the address in some years' files, and in both columns in others.
    case
        when ends_with(tidied.street, tidied.apartment) then tidied.street else tidied.street || tidied.apartment
    end as flat_id,
    -- A bare number in the apartment column is often a count of flats.
    coalesce(regexp_matches(tidied.address, ',\s*\S') or regexp_matches(tidied.apartment, '[A-Z]'), false)
        as names_unit,
    concat_ws(':', tidied.block, tidied.sale_date, tidied.sale_price) as deed_id,
    case when length(tidied.code) = 1 then '0' || tidied.code else tidied.code end as category_code,
    upper(tidied.building_class_at_time_of_sale) as building_class,
    tidied.gross_square_feet as building_sqft,
    tidied.year_built,
    tidied.sale_date,
    tidied.sale_price,
    tidied.known_on,
    tidied.file_rank,
    coalesce(tidied.reason, case when boroughs.county_fips is null then 'unreadable_value' end) as reason,
    coalesce(tidied.detail, case when boroughs.county_fips is null then 'borough is ' || tidied.borough end) as detail
from tidied
left join {{ ref('nyc_boroughs') }} as boroughs on regexp_replace(tidied.borough, '\.0$', '') = boroughs.borough
