{#
    Tables by characteristic run to tens of millions of rows, and text is what makes rows slow. So their distinct
    places (study, area, date) and labels (sex, age, race, origin, residence) are each read once and numbered, and
    the rows keep only the two numbers. This lists those tables as source: [table, date column, figure column].
#}
{% macro cell_tables() %}
    {{ return({
        'census': ['census_characteristics', 'census_date', 'population'],
        'postcensal': ['postcensal_characteristics', 'estimate_date', 'population'],
        'control': ['control_characteristics', 'estimate_date', 'population'],
        'published': ['published_characteristics', 'estimate_date', 'population'],
        'indicator': ['indicators', 'indicator_date', 'value'],
    }) }}
{% endmacro %}

{# The columns of a dictionary, as {its name for the column: the table's}. #}
{% macro dictionary_columns(dictionary, date) %}
    {% set names = ['study_id', 'area_id', 'indicator', 'build_id', 'is_leaf', 'boundaries_date', 'rests_on_census'] if dictionary == 'places'
        else popest.characteristics() %}
    {{ return(dict(zip(names, names), **({'slice_date': date} if dictionary == 'places' else {}))) }}
{% endmacro %}

{# The distinct places or labels of every such table, each parsed beside its raw text. #}
{% macro stage_dictionary(dictionary) %}
    {% for source, (table, date, figure) in popest.cell_tables().items() %}
    {% set raw, declared = popest.raw_input(table), popest.input_tables()[table].columns %}
    {% set wanted = popest.dictionary_columns(dictionary, date) %}
    {% set columns = {} %}
    {% for name in wanted.values() if name in declared %}{% do columns.update({name: declared[name]}) %}{% endfor %}
    {% set origin = 'source_file, source_series' if dictionary == 'places' else 'null as source_file, null as source_series' %}
    select
        '{{ source }}' as source,
        {% for alias, name in wanted.items() -%}
        {{ name if name in columns else popest.stated(table, name) if name in popest.stated_columns() else popest.as_text('null') }}
            as {{ alias }},
        {{ 'raw_' ~ name if name in columns else popest.as_text('null') }} as raw_{{ alias }},
        {% endfor -%}
        {% if dictionary == 'places' -%}
        {{ popest.origin_key(table) }} as origin_key, source_file, source_series,
        {% endif -%}
        problems
    from (
        with distinct_rows as (
            select distinct {{ popest.listed(columns) }}{{ origin }}, null as source_line from {{ raw.relation }} as raw
        )
        {{ popest.parse_rows({'relation': 'distinct_rows', 'types': raw.types}, columns, keep_raw=true) }}
    ) as parsed
    {{ 'union all' if not loop.last }}
    {% endfor %}
{% endmacro %}

{# One table's rows as place_id, label_id and figure. #}
{% macro number_rows(source) %}
    {% set table, date, figure = popest.cell_tables()[source] %}
    {% set raw = popest.raw_input(table) %}
    {% set numbered %}
        (
            select places.place_id, labels.label_id, raw.{{ figure }}, raw.source_file, raw.source_line, raw.source_series
            from {{ raw.relation }} as raw
            {% for dictionary in ['places', 'labels'] %}
            inner join {{ ref('stg_popest__cell_' ~ dictionary) }} as {{ dictionary }}
                on {{ dictionary }}.source = '{{ source }}'
                {% for alias, name in popest.dictionary_columns(dictionary,
                    date).items() if name in raw.types and name in popest.input_tables()[table].columns %}
                and {{ popest.same_value('raw.' ~ name, popest.as_stored(dictionary ~ '.raw_' ~ alias, raw.types[name])) }}
                {% endfor %}
                {% for name in ['source_file', 'source_series'] if dictionary == 'places' and name in raw.types %}
                and {{ popest.same_value('raw.' ~ name, popest.as_stored('places.' ~ name, raw.types[name])) }}
                {% endfor %}
            {% endfor %}
            {{ 'where labels.sex is not null or labels.age is not null' if source == 'indicator' }}
        )
    {% endset %}
    select place_id, label_id, {{ figure }} as population, source_line, problems
    from (
        {{ popest.parse_rows({'relation': numbered, 'types': raw.types},
            {figure: popest.input_tables()[table].columns[figure]}, carry=['place_id', 'label_id']) }}
    ) as parsed
{% endmacro %}

{% macro as_stored(text, type) -%}
    cast({{ text }} as {{ popest.type_of('string' if type in ('void', '"null"', 'null') or type.startswith('enum') else type) }})
{%- endmacro %}

{# A table by characteristic in the shape of any other staged table. #}
{% macro stage_cells(source) %}
    select
        places.study_id, places.area_id, places.slice_date as {{ popest.cell_tables()[source][1] }},
        {{ popest.listed(popest.characteristics(), 'labels') }}cell_rows.population,
        places.source_file, cell_rows.source_line, places.source_series, places.place_key, places.origin_key,
        {{ 'places.build_id, places.is_leaf,' if source == 'postcensal' }}
        case when places.problems is not null or labels.problems is not null or cell_rows.problems is not null
            then concat_ws(chr(30), places.problems, labels.problems, cell_rows.problems)
        end as problems
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join {{ ref('stg_popest__cell_places') }} as places on cell_rows.place_id = places.place_id
    inner join {{ ref('stg_popest__cell_labels') }} as labels on cell_rows.label_id = labels.label_id
    where places.source = '{{ source }}'
{% endmacro %}
