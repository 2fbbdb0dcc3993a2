{{ config(enabled=popest.has_input()) }}
{% set tables = popest.staged_tables() %}

with
{% if popest.reads('cells') %}
-- Each label of a place sets one bit, so a place with more rows than bits has a repeat.
crowded_places as (
    select places.place_key
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join {{ ref('stg_popest__cell_places') }} as places
        on cell_rows.place_id = places.place_id
    inner join (
        select
            label_id, label_key - label_key % 62 as word,
            cast(1 as bigint) << (label_key % 62) as label_bit
        from {{ ref('stg_popest__cell_labels') }}
    ) as labels on cell_rows.label_id = labels.label_id
    group by places.place_key, labels.word
    having count(*) > {{ popest.bits_set('bit_or(labels.label_bit)') }}
),
{% endif %}

repeats as (
    {% for table, definition in tables.items() %}
    {% set key = ['study_id'] + definition.key %}
    {#- Figures may be spread over rows, so long as no measure is given twice. #}
    {% set is_by_measure = 'occupied_units' in definition.columns
        and table != 'census_adjustments' %}
    select
        '{{ table }}' as table_name,
        study_id,
        {{ 'area_id' if 'area_id' in key else 'null' }} as area_id,
        {% set texts = [] %}
        {% for name in key %}{% do texts.append(popest.as_text(name)) %}{% endfor %}
        concat_ws(', ', {{ texts | join(', ') }}) as row_key,
        {{ popest.location('max') }},
        {{ popest.location(prefix='first') }}
    from {{ ref('stg_popest__' ~ table) }}
    where {{ popest.is_readable('problems') }}
        and {{ popest.can_touch_a_study(table) }}
        {% if definition.part == 'cells' %}
        and place_key in (select place_key from crowded_places)
        {% endif %}
    group by {{ (key + definition.get('adds_up', [])) | join(', ') }}, source_series
    {% if is_by_measure %}
    having greatest(count({{ popest.measures() | join('), count(') }})) > 1
    {% elif 'restates' in definition %}
    having count(distinct {{ definition.restates }}) > 1
    {% else %}
    having count(*) > 1
    {% endif %}
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select {{ popest.issue(
    severity='error', check='duplicate_row', table='{table_name}', value='{row_key}', located=true,
    kind='unread',
    problem="The row repeats another{coalesce(' on line ' || first_line || ' of ' "
        "|| first_file, '')}.",
    remedy='Keep one of them, or add them up if both are meant.'
) }}
from repeats
