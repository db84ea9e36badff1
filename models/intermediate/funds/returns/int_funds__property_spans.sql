with reports as (
    select sent.* replace (coalesce(types.property_type, sent.property_type) as property_type)
    from {{ ref('stg_property_quarters') }} as sent
    left join {{ ref('fund_property_types') }} as types on sent.property_type = types.name
    where sent.reason is null
),

deals as (
    select
        fund_id,
        property_id,
        {{ quarter_end_of('deal_date') }} as quarter_end,
        min((month(deal_date) - 1) % 3 + 1) filter (deal_type = 'purchase') as bought_in,
        max((month(deal_date) - 1) % 3 + 1) filter (deal_type = 'sale') as sold_in,
        sum(amount) filter (deal_type = 'sale') as sale_price,
        sum(amount) filter (deal_type <> 'sale') as purchases
    from {{ ref('stg_property_deals') }}
    where reason is null
    group by all
),

quarters as (
    select
        reports.* exclude (reason, detail, fault, kept_row_id, file_rank, known_on) replace (
            coalesce(reports.fund_id, deals.fund_id) as fund_id,
            coalesce(reports.property_id, deals.property_id) as property_id,
            coalesce(reports.quarter_end, deals.quarter_end) as quarter_end,
            -- A deal's amount that is given again here, alone or on top of the true figure, counts once.
            {% for figure, deal in [('capex', 'purchases'), ('capital_receipts', 'sale_price')] %}
                if(
                    reports.{{ figure }} / deals.{{ deal }}
                    between 1 - {{ shared_parameter('same_amount_tolerance') }}
                    and 1 + {{ shared_parameter('same_amount_tolerance') }},
                    greatest(reports.{{ figure }} - deals.{{ deal }}, 0), reports.{{ figure }}
                ) as {{ figure }}{{ ',' if not loop.last }}
            {% endfor %}
        ),
        deals.purchases,
        deals.bought_in,
        deals.sold_in,
        deals.sale_price
    from reports
    full join deals
        on
            reports.fund_id = deals.fund_id
            and reports.property_id = deals.property_id
            and reports.quarter_end = deals.quarter_end
),

-- A sold property is gone, whatever later rows say, unless it is bought again.
owned as (
    select
        *,
        bought_in is null and coalesce(
            max(quarter_end) filter (sale_price is not null) over earlier
            >= coalesce(max(quarter_end) filter (bought_in is not null) over earlier, date '1900-01-01'), false
        ) as is_gone
    from quarters
    window earlier as (
        partition by fund_id, property_id order by quarter_end rows between unbounded preceding and 1 preceding
    )
)

select
    quarters.* exclude (quarter_end, property_type, msa, state, leased_share, bought_in, sold_in, is_gone),
    quarters.quarter_end as period_end,
    coalesce(quarters.property_type, previous.property_type) as property_type,
    coalesce(quarters.msa, previous.msa) as msa,
    coalesce(quarters.state, previous.state) as state,
    coalesce(quarters.leased_share, previous.leased_share) as leased_share,
    coalesce(previous.capital_value, 0) as opening_value,
    case when previous.row_id is null then 0 else previous.debt end as opening_debt,
    previous.investment_nav as opening_investment_nav,
    case when previous.capital_value > 0 then 1 else quarters.bought_in end as held_from,
    coalesce(quarters.sold_in, 3) as held_to,
    case
        when quarters.is_gone then 'already_sold'
        when held_from is null then 'opens_value_only'
        when held_from > held_to then 'sold_before_bought'
        when quarters.row_id is null and quarters.sale_price is null then 'no_appraisal'
    end as reason
from owned as quarters
left join owned as previous
    on
        quarters.fund_id = previous.fund_id
        and quarters.property_id = previous.property_id
        and {{ quarter_before('quarters.quarter_end') }} = previous.quarter_end
        and previous.sale_price is null
        and not previous.is_gone
