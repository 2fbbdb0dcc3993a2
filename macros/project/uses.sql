{#
    One row for each method and each input table that it reads: for which areas, dates, kinds and further measures.
    Most of that follows from the method's traits, and its `uses` overrides the rest.
    Ages by cohort read their tables alike under any method.

    areas      any, main (not overlapping), top, leaves, leaves_and_top, with_series
    dates      any, study, series, estimates, censuses, from_the_opening, after_the_opening, until_the_end, years, falling_due
    kinds      the kinds or indicators that it reads, separated by spaces
    measures   those that it reads but does not estimate
    rows       scope, if areas and dates depend on the data. Its output `scope` then lists them
#}
{% macro declared_uses() %}
    select * from (values
        {%- set comma = joiner(',') %}
        {%- for name, method in popest.methods().items() %}
        {%- set has_series = method.cells in ('own_series', 'top_series') %}
        {%- set counts = 'decennial' ~ (' special' if method.special_censuses != 'unused' or 'special_censuses' in method.settings else '')
            ~ (' incorporation' if method.uses_incorporations else '') %}
        {#- For each table: whether it is read though not among the method's `tables`, and how. #}
        {%- set defaults = {
            'areas': [true, {'dates': 'any'}],
            'studies': [true, {'dates': 'any'}],
            'reviewed_warnings': [true, {'dates': 'any'}],
            'area_changes': [true, {'dates': 'until_the_end'}],
            'census_counts': [method.uses_censuses, {'kinds': counts, 'measures': method.counts | join(' ')}],
            'census_adjustments': [method.uses_censuses, {'areas': 'with_series', 'measures': method.counts | join(' ')}],
            'postcensal_estimates': [method.series, {'areas': 'with_series', 'dates': 'series'}],
            'control_totals': [method.controls != 'unused', {'areas': 'top' if method.controls == 'top' else 'main', 'dates': 'estimates'}],
            'published_estimates': [true, {'dates': 'estimates'}],
            'census_characteristics': [has_series, {'areas': 'leaves_and_top', 'dates': 'censuses'}],
            'postcensal_characteristics': [has_series, {'areas': 'leaves_and_top', 'dates': 'series'}],
            'control_characteristics': [has_series, {'areas': 'top', 'dates': 'estimates'}],
            'published_characteristics': [method.cells != 'unused', {'dates': 'estimates'}],
            'housing_changes': [false, {'areas': 'leaves', 'dates': 'falling_due'}],
            'building_permits': ['housing_changes' in method.tables, {'areas': 'leaves', 'dates': 'falling_due'}],
            'annexations': [false, {'dates': 'after_the_opening'}],
            'facility_counts': [false, {'dates': 'years'}],
            'area_overrides': [false, {'areas': 'leaves', 'dates': 'any'}],
            'special_area_parts': [false, {'dates': 'any'}],
        } %}
        {%- for table in popest.input_tables() %}
        {%- set is_implied, default = defaults.get(table, [false, {}]) %}
        {%- if is_implied or table in method.tables %}{{ comma() }}
        {%- set own = method.uses.get(table, {}) %}
        {%- set use = dict(dict({'areas': 'any', 'dates': 'study', 'kinds': '', 'measures': ''}, **default), **own) %}
        {%- set is_scoped = use.rows == 'scope' %}
        (
            '{{ name }}', '{{ table }}', '{{ "scope" if is_scoped else use.areas }}', '{{ "scope" if is_scoped else use.dates }}',
            '{{ use.kinds }}', '{{ use.measures }}'
        )
        {%- endif %}
        {%- endfor %}
        {%- endfor %},
        ('cohorts', 'census_characteristics', 'main', 'two_censuses', '', ''),
        ('cohorts', 'control_characteristics', 'top', 'estimates', '', ''),
        ('cohorts', 'published_characteristics', 'any', 'estimates', '', '')
    ) as declared (method, table_name, areas, dates, kinds, measures)
{% endmacro %}

{# Whether a text of words, separated by spaces or commas, has this one. #}
{% macro has_word(words, word) -%}
    (position(concat(' ', {{ word }}, ' ') in concat(' ', replace(coalesce({{ words }}, ''), ',', ''), ' ')) > 0)
{%- endmacro %}

{#
    The measures that a row gives, by its columns gives_<measure>, and that are or are not among the words `read`, each of
    which has a space on both sides: as a list, or null. Two of the population and its components are both read if they give a third that is.
#}
{% macro given_measures(read, are_read) -%}
    {%- set measures = popest.measures() -%}
    {%- set gives_a_third -%}
        {%- for measure in measures[:3] %}
        or position(' {{ measure }} ' in {{ read }}) > 0 and not gives_{{ measure }}
        {%- for other in measures[:3] if other != measure %} and gives_{{ other }}{% endfor %}
        {%- endfor %}
    {%- endset -%}
    nullif(concat_ws(', '
        {%- for measure in measures %},
        case
            when gives_{{ measure }} and {{ 'not' if not are_read }} (
                position(' {{ measure }} ' in {{ read }}) > 0 {{ gives_a_third if loop.index <= 3 }}
            ) then '{{ measure }}'
        end
        {%- endfor %}
    ), '')
{%- endmacro %}

{# The columns of the warehouse tables that popest does not know. A folder's readers report their own. #}
{% macro unknown_columns() %}
    select cast(null as {{ dbt.type_string() }}) as table_name, cast(null as {{ dbt.type_string() }}) as names where false
    {% for table in popest.named_tables() if table in popest.staged_tables() %}
    {% set known = popest.input_tables()[table].columns | list + ['source_file', 'source_line', 'source_series'] %}
    {% set names = popest.raw_input(table).types | reject('in', known) | join(', ') %}
    {% if names %}
    union all
    select '{{ table }}', '{{ modules.re.sub("[^\\w, -]", "?", names) }}'
    {% endif %}
    {% endfor %}
{% endmacro %}

{# The `method` under which declared_uses has a study's table. #}
{% macro declaring_method(studies, table) -%}
    case
        when {{ studies }}.cells = 'cohorts' and {{ table }} like '%characteristics' and {{ table }} not like 'postcensal%' then 'cohorts'
        else {{ studies }}.method
    end
{%- endmacro %}
