{# The gate's statistics. Their constants are facts about the normal and Poisson laws, and not limits. #}

{# A standard deviation that a few accidents cannot widen. Four fifths of a normal law lie within 1.2816 of them. #}
{% macro robust_deviation(value, window) -%}
    (quantile_cont(abs({{ value }}), 0.8) over {{ window }} / 1.2816)
{%- endmacro %}

{# How many standard deviations a count is above what was expected. A count's square root has a deviation of a half. #}
{% macro count_score(seen, expected) -%}
    (2 * (sqrt({{ seen }}) - sqrt({{ expected }})))
{%- endmacro %}

{# A change in logs, as a percentage. #}
{% macro percent(log_change) -%}
    (100 * (exp({{ log_change }}) - 1))
{%- endmacro %}

{% macro in_percent(share) -%}
    (100 * {{ share }})
{%- endmacro %}

{# The outer deciles of some values, and the mean of their quartiles, which is steadier than the median. #}
{% macro ends_and_centre(value) -%}
    list_transform(
        [quantile_cont({{ value }}::float, [0.1, 0.25, 0.5, 0.75, 0.9])::double[]],
        lambda points: struct_pack(low_end := points[1], centre := list_avg(points[2:4]), high_end := points[5])
    )[1]
{%- endmacro %}

{# The outer deciles of a normal law are 2.563 deviations apart. #}
{% macro spread_between(low_end, high_end) -%}
    (({{ high_end }} - {{ low_end }}) / 2.563)
{%- endmacro %}

{# The 1st to the 99th. #}
{% macro percentiles(value) -%}
    quantile_cont({{ value }}::float, [{% for n in range(1, 100) %}{{ n / 100 }}{{ ', ' if not loop.last }}{% endfor %}])
{%- endmacro %}

{# The zeros that end a price, where a final 5 counts as one: 3 for 451,000 and for 450,500, and 4 for 455,000. #}
{% macro roundness(price) -%}
    case
        {%- for zeros in range(15) %}
        when try_cast(round(2 * {{ price }}::double) as bigint) % {{ 10 ** (zeros + 1) }} <> 0 then {{ zeros }}
        {%- endfor %}
        else 15
    end
{%- endmacro %}
