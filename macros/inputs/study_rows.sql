{# The tables of totals, as source: [table, date column, SQL for the kind]. #}
{% macro figure_tables() %}
    {{ return({
        'census': ['census_counts', 'census_date', 'kind'],
        'postcensal': ['postcensal_estimates', 'estimate_date', "''"],
        'control': ['control_totals', 'estimate_date', "''"],
        'published': ['published_estimates', 'estimate_date', "''"],
    }) }}
{% endmacro %}

{# The name of the table that a figure's `source` stands for. #}
{% macro figure_table(source) -%}
    case {{ source }} {% for name, (table, date, kind) in popest.figure_tables().items() %}when '{{ name }}' then '{{ table }}' {% endfor %}end
{%- endmacro %}

{# Whether a row of an input table is meant for a study. Rows from agency files serve the studies that take their series. #}
{% macro serves(rows, studies) -%}
    ({{ rows }}.study_id = {{ studies }}.study_id
        or {{ rows }}.study_id is null and coalesce({{ rows }}.source_series in ({{ studies }}.takes_series, '{{ popest.any_series() }}'), true))
{%- endmacro %}

{# Whether a row of `table` is from an export whose study_id says where the row is from, and not whom it serves. #}
{% macro is_exported(table) -%}
    {{ {
        'postcensal_estimates': '(method is not null)', 'published_estimates': '(method is not null and study_id is not null)',
        'postcensal_characteristics': '(build_id is not null and is_leaf is not null)',
    }.get(table, 'false') }}
{%- endmacro %}

{# Whether a row of `table` is one of popest's own results: of that export, or of population_by_characteristic's. #}
{% macro is_result(table) -%}
    {%- set marks = popest.input_tables()[table].get('marks') -%}
    {{ '(' ~ marks | join(' is not null and ') ~ ' is not null)' if marks else popest.is_exported(table) }}
{%- endmacro %}

{# A staged row's value of one of the stated_columns(), which its table may lack. #}
{% macro stated(table, column) -%}
    {%- set type = popest.type_of({'text': 'string', 'amount': 'double', 'signed': 'double', 'date': 'date'}[popest.stated_columns()[column]]) -%}
    {{ column if column in popest.input_tables()[table].columns else 'cast(null as ' ~ type ~ ')' }}
{%- endmacro %}

{#
    The key of int_popest__origins: alike for the rows of one agency file, of one study in one export, or that state the same.
    Null for any other row, which rests on what its own date says.
#}
{% macro origin_key(table) -%}
    {%- set census, boundaries = popest.stated(table, 'rests_on_census'), popest.stated(table, 'boundaries_date') -%}
    case
        when source_series is not null then source_file
        when {{ popest.is_result(table) }} or coalesce({{ census }}, {{ boundaries }}) is not null then concat_ws(
            chr(31), '{{ table }}', {{ popest.as_text(popest.is_result(table)) }}, coalesce(study_id, ''), {{ popest.stated(table, 'build_id') }},
            coalesce(cast({{ census }} as {{ dbt.type_string() }}), ''), cast({{ boundaries }} as {{ dbt.type_string() }})
        )
    end
{%- endmacro %}

{#
    The rows of `relation`, with the census_date, made_by, corrections and boundaries_date of their origin_key. A row without
    one rests on its own `date`. The model must have the CTE `origins`.
#}
{% macro with_origins(relation, date) %}
    select
        given_rows.*, origins.census_date, origins.made_by, coalesce(origins.corrections, 'dated') as corrections,
        coalesce(origins.boundaries_date, given_rows.{{ date }}) as boundaries_date
    from {{ relation }} as given_rows
    left join origins on given_rows.origin_key = origins.origin_key
{% endmacro %}

{# `serves` for rows that may be exported. int_popest__compared_exports chooses among the published ones. #}
{% macro serves_or_precedes(rows, studies) -%}
    case
        when {{ rows }}.mart_study_id is null then {{ popest.serves(rows, studies) }}
        when {{ rows }}.table_name = 'published_estimates' then true
        when {{ rows }}.table_name = 'postcensal_characteristics' and {{ rows }}.mart_study_id = {{ studies }}.study_id then true
        else {{ rows }}.mart_study_id = coalesce({{ studies }}.previous_study_id, {{ rows }}.mart_study_id)
    end
{%- endmacro %}

{#
    Whether a postcensal row is of another study's series: by its census where that is known, and else, if it names no study,
    by its date. The query must join int_popest__series_spans as `spans`.
#}
{% macro is_of_other_series(rows, date) -%}
    ({{ rows }}.source = 'postcensal' and case
        when {{ rows }}.census_date is not null then {{ rows }}.census_date not between spans.first_census and spans.last_census
        else {{ popest.precedence(rows) }} = 2 and {{ rows }}.{{ date }} not between spans.first_date and spans.last_date
    end)
{%- endmacro %}

{# A study's own row wins over a general one, and that over an agency file's. #}
{% macro precedence(rows) -%}
    case when {{ rows }}.source_series is not null then 3 when {{ rows }}.study_id is not null then 1 else 2 end
{%- endmacro %}

{# Whether another of the rows that share the columns `key` has precedence over this one. #}
{% macro is_outranked(precedence, key) -%}
    rank() over (partition by {{ key }} order by {{ precedence }}) > 1
{%- endmacro %}

{#
    Whether a more specific row replaces this one, of the rows of study_rows that are alike in `key`, which is listed(). An agency's
    figure is on the closing geography already, so a user's is never added to it.
#}
{% macro is_replaced(key) -%}
    {%- set alike = key ~ 'studies.study_id' -%}
    ({{ popest.is_outranked(popest.precedence('supplied'), alike ~ ', crosswalk.to_area_id, supplied.area_id') }}
    or supplied.source_series is not null
    and bool_or(supplied.source_series is null) over (partition by {{ alike }}, coalesce(crosswalk.to_area_id, supplied.area_id)))
{%- endmacro %}

{#
    The rows of `relation` that each study uses, carried onto its closing geography. The model must have the CTEs
    `studies` and `crosswalk`. Besides `date`, `key` and `columns`, returns study_id, area_id, the
    supplied_area_id that the row named, the `share` of it that this area takes, and is_general, for a user's row
    without a study_id. A row without a `date` is taken to be of the study's end, so only a retired code moves it.
    `boundaries` names the column with the date of a row's boundaries, where that may not be its own.

    With `keep_unused` the rows that the study does not take stay, with their precedence and the `reason`, which is null for the
    others; the model must then have the CTE `spans`. A row of another series replaces none of the study's. `stock` is the condition of
    is_stock: such a row is replaced only by another.
#}
{% macro study_rows(relation, date, key, columns, serves=none, keep_unused=false, boundaries=none, stock=none) %}
    {% set day, key = 'supplied.' ~ (boundaries or date) if date else 'studies.end_date', ([date] if date else []) + key %}
    {% set other_series = [popest.is_of_other_series('supplied', date)] if keep_unused else [] %}
    {% set rivals = popest.listed(key, 'supplied') ~ popest.listed(other_series) %}
    select
        study_id, area_id, supplied_area_id, share, share_before, precedence = 2 as is_general,
        {% if keep_unused %}precedence, case when is_of_other_series then 'other_series' when is_replaced then 'replaced' end as reason,{% endif %}
        {{ 'is_stock,' if stock }}
        {{ popest.listed(key + columns) }}source_file, source_line
    from (
        select
            studies.study_id, crosswalk.to_area_id as area_id, supplied.area_id as supplied_area_id,
            crosswalk.share, crosswalk.share_before, {{ popest.precedence('supplied') }} as precedence,
            {{ popest.listed(key + columns, 'supplied') }}supplied.source_file, supplied.source_line,
            {% if keep_unused %}{{ other_series[0] }} as is_of_other_series,{% endif %}
            {% if stock %}
            {{ stock }} as is_stock,
            case when {{ stock }} then {{ popest.is_replaced(rivals ~ stock ~ ', ') }} else {{ popest.is_replaced(rivals) }} end as is_replaced
            {% else %}
            {{ popest.is_replaced(rivals) }} as is_replaced
            {% endif %}
        from {{ relation }} as supplied
        inner join crosswalk on supplied.area_id = crosswalk.area_id
        inner join studies on crosswalk.study_id = studies.study_id
        {{ 'inner join spans on studies.study_id = spans.study_id' if keep_unused }}
        where {{ day }} >= crosswalk.from_date and {{ day }} < crosswalk.until_date
            and {{ serves or popest.serves('supplied', 'studies') }}
    ) as ranked
    {{ 'where not is_replaced' if not keep_unused }}
{% endmacro %}

{# The rows that each study uses, under the codes that they give. The model must have the CTE `studies`. #}
{% macro study_table(relation, table) %}
    {% set definition = popest.input_tables()[table] %}
    select {{ popest.listed(definition.columns) }}source_file, source_line, source_series
    from (
        select
            studies.study_id,
            {{ popest.listed(definition.columns | reject('eq', 'study_id'), 'supplied') }}supplied.source_file, supplied.source_line,
            supplied.source_series,
            row_number() over (
                partition by {{ popest.listed(definition.key, 'supplied') }}studies.study_id
                order by {{ popest.precedence('supplied') }}, supplied.source_line
            ) as precedence
        from {{ relation }} as supplied
        inner join studies on {{ popest.serves('supplied', 'studies') }}
    ) as ranked
    where precedence = 1
{% endmacro %}

{# An area's part of a count that a boundary change splits. The parts are whole and add up to the count. #}
{% macro whole_share(value) -%}
    cast({{ popest.round_half_up('(' ~ value ~ ') * (share_before + share)') }} - {{ popest.round_half_up('(' ~ value
        ~ ') * share_before') }} as {{ popest.type_double() }})
{%- endmacro %}

{# A row's population: as it is given, or else from its two components, or else from its cells. #}
{% macro whole_population() -%}
    coalesce(population, household_population + group_quarters_population, cell_population)
{%- endmacro %}

{# The sum of `value` for each measure, as a select list. #}
{% macro by_measure(value) -%}
    {% for name in popest.measures() -%}
    cast(sum(case when measure = '{{ name }}' then {{ value }} end) as bigint) as {{ name }}{{ ', ' if not loop.last }}
    {%- endfor %}
{%- endmacro %}

{# The value of the column that `measure` names, for use with a cross join to each_measure(). #}
{% macro measure_value(alias, measure='measures.measure', names=none) -%}
    case {{ measure }} {% for name in names or popest.measures() %}when '{{ name }}' then {{ alias }}.{{ name }} {% endfor %}end
{%- endmacro %}

{% macro each_measure(names=none) -%}
    ({% for name in names or popest.measures() %}select '{{ name }}' as measure{{ ' union all ' if not loop.last }}{% endfor %})
{%- endmacro %}
