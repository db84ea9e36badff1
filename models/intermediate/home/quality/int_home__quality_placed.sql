{{ config(materialized='working_view') }}

with fits as not materialized (
    {{ fit_months('serves_to') }}
)

select
    sales.* exclude (log_area, decades_old, relative_price),
    fits.run_months,
    sales.month_number <= fits.run_months as is_in_window,
    sales.month_number >= fits.serves_from as is_served,
    cells.cell_level,
    sales.relative_price + coalesce(mix.mix_effect, 0) - cells.cell_level as price_gap,
    coalesce(sales.log_area - cells.cell_size, 0) as size_gap,
    {{ clipped('coalesce(sales.decades_old - cells.cell_age, 0)', 'parameters.quality_max_age_gap') }} as age_gap
from {{ ref('int_home__quality_sales') }} as sales
inner join fits using (market_id, month_number)
inner join {{ ref('int_home__market_parameters') }} as parameters using (market_id)
left join {{ ref('int_home__quality_mix') }} as mix using (market_id, run_months, month_number)
inner join {{ ref('int_home__quality_cells') }} as cells using (market_id, run_months, neighborhood, category)
