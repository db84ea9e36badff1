{% set types = home_parameter_types() %}
{% set lengths = [
    'launch_months', 'fence_months', 'weight_months', 'restart_gap_months', 'stale_months', 'gate_history_months',
    'settle_months'
] %}
with added as (
    select
        market_id,
        arg_max(market_name, (file_rank, row_id)) as market_name,
        arg_max(new_construction_years, (file_rank, row_id)) as new_construction_years,
        arg_max(settle_months, (file_rank, row_id)) as settle_months,
        arg_max(starts_on, (file_rank, row_id))::varchar as starts_on,
        arg_max(currency, (file_rank, row_id)) as currency,
        arg_max(frequency, (file_rank, row_id)) as frequency,
        arg_max(country, (file_rank, row_id)) as country
    from {{ ref('stg_markets') }}
    where reason is null
    group by all
),

markets as (
    select
        market_id,
        coalesce(added.market_name, seeded.market_name) as market_name,
        coalesce(added.currency, 'USD') as currency,
        coalesce(added.country, left(coalesce(added.currency, 'USD'), 2)) as country,
        if(added.frequency = 'quarter', 3, 1) as months_a_period,
        added.new_construction_years,
        added.settle_months,
        added.starts_on
    from added
    full join (select distinct market_id, market_name from {{ ref('markets') }}) as seeded using (market_id)
),

own as (
    select
        market_id,
        map(list(parameter), list(value)) as chosen,
        string_agg(parameter || ' ' || coalesce(try_cast(value as double)::varchar, value), ', ' order by parameter)
            as own_parameters
    from {{ ref('int_home__market_overrides') }}
    group by all
)

select
    markets.* exclude (new_construction_years, settle_months, starts_on),
    own.own_parameters,
    {% for type, names in [('double', types.numbers), ('integer', types.integers), ('varchar', types.texts)] %}
        {% for name in names %}
            {% set value = "coalesce(own.chosen['%s']::%s, %s)" % (name, type, {
                'nominal_price': "if(markets.currency = 'USD', family.nominal_price, family.other_nominal_price)",
                'new_construction_years': 'markets.new_construction_years, family.new_construction_years',
                'settle_months': 'markets.settle_months, family.settle_months',
                'starts_on': 'markets.starts_on, family.starts_on',
            }.get(name, 'family.' ~ name)) %}
            {{ 'ceil(%s / markets.months_a_period)::integer' % value if name in lengths else value }} as {{ name }},
        {% endfor %}
    {% endfor %}
    family.methodology_version,
    family.as_of
from markets
cross join {{ ref('int_home__parameters') }} as family
left join own on markets.market_id = own.market_id
