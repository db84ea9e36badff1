with totals as (
    select * from {{ ref('int_funds__quarter_totals') }} cross join {{ ref('int_funds__parameters') }}
),

ratios as (
    select
        fund_id,
        period_end,
        gate_scale_ratio as most,
        unnest(['nav', 'gav', 'capital_value, in total,', 'noi, in total,']) as cell,
        unnest([row_id, row_id, property_row_id, property_row_id]) as row_id,
        unnest([
            nav / nullif(expected_nav, 0),
            gav / nullif(opening_gav + nav - opening_nav, 0),
            property_growth,
            -- A yield near nothing can change many times over.
            if(greatest(property_yield, last_property_yield) > gate_material_share, property_yield, null)
            / nullif(abs(last_property_yield), 0)
        ]) as ratio
    from totals
    union all
    select
        fund_id,
        period_end,
        totals.gate_property_ratio,
        'capital_value of ' || spans.property_id,
        coalesce(spans.row_id, totals.property_row_id),
        spans.taken_out / spans.put_in as ratio
    from (
        select
            *,
            coalesce(sale_price, capital_value) + coalesce(capital_receipts, 0) as taken_out,
            opening_value + coalesce(purchases, 0) + coalesce(capex, 0) as put_in
        from {{ ref('int_funds__property_spans') }}
    ) as spans
    inner join totals using (fund_id, period_end)
    where
        spans.reason is null
        and abs(spans.taken_out - spans.put_in)
        > totals.gate_material_share * greatest(totals.last_property_value, totals.property_value)
)

select
    fund_id,
    period_end,
    'scale' as check_name,
    row_id,
    format('{} is {:.4g} times what the last quarter and its flows imply', cell, ratio) as finding
from ratios
where ratio not between 1 / most and most
qualify row_number() over (partition by fund_id, period_end order by most desc, cell desc) = 1
