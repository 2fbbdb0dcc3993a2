{% set tables = popest.input_tables() %}
{% set known_indicators = [
    'births', 'deaths_to_births', 'school_enrollment', 'scholarship_students', 'driver_licenses', 'medicare_enrollment',
    'pfd_applicants', 'pfd_excluded_applicants',
] %}

-- Each label of a place sets one bit, so a place with more rows than bits has a repeat.
with crowded_places as (
    select places.place_key
    from {{ ref('stg_popest__cell_rows') }} as cell_rows
    inner join {{ ref('stg_popest__cell_places') }} as places on cell_rows.place_id = places.place_id
    inner join (
        select label_id, label_key - label_key % 62 as word, cast(1 as bigint) << (label_key % 62) as label_bit
        from {{ ref('stg_popest__cell_labels') }}
    ) as labels on cell_rows.label_id = labels.label_id
    group by places.place_key, labels.word
    having count(*) > bit_count(bit_or(labels.label_bit))
),

repeats as (
    {% for table, definition in tables.items() %}
    {% set key = ['study_id'] + definition.key %}
    {#- Figures may be spread over rows, such as one for each measure, so long as no measure is given twice. #}
    {% set is_by_measure = 'occupied_units' in definition.columns and table != 'census_adjustments' %}
    select
        '{{ table }}' as table_name,
        study_id,
        {{ 'area_id' if 'area_id' in key else 'null' }} as area_id,
        concat_ws(', ', {{ popest.each(key, 'cast({0} as string)') }}) as row_key,
        {{ popest.location('max') }},
        {{ popest.location(prefix='first') }}
    from {{ ref('stg_popest__' ~ table) }}
    where {{ popest.is_readable() }}
        {{ 'and place_key in (select place_key from crowded_places)' if table.endswith('characteristics') }}
    group by {{ popest.listed(key) }}source_decade
    having {{ 'greatest(count(' ~ popest.measures() | join('), count(') ~ '))' if is_by_measure else 'count(*)' }} > 1
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

studies as (
    select * from {{ ref('stg_popest__studies') }}
),

named_studies as (
    {% for table in tables if table != 'studies' %}
    select '{{ table }}' as table_name, study_id, {{ popest.location() }}
    from {{ ref('stg_popest__' ~ table) }}
    where study_id is not null {{ 'and method is null' if table == 'postcensal_estimates' }}
    group by study_id
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

indicators as (
    select indicator, {{ popest.location() }}
    from {{ ref('stg_popest__indicators') }} as supplied
    where indicator not in {{ popest.quoted(known_indicators) }} and not exists (
            select 1 from studies
            where supplied.indicator = studies.indicator or supplied.indicator = studies.excluded_indicator
        )
    group by indicator
)

select {{ popest.issue('error', 'duplicate_row',
    "The row repeats another{coalesce(' on line ' || cast(first_line as string) || ' of ' || first_file, '')}.",
    'Keep one of them, or add them up if both are meant.', '{table_name}', value='{row_key}', located=true) }}
from repeats
union all
select {{ popest.issue('error', 'unknown_study', 'No study has this study_id.',
    'Correct it, add the study, or leave it blank to serve every study.', '{table_name}', study=none, area=none,
    value='{study_id}', located=true) }}
from named_studies
where not exists (
        select 1 from studies
        where studies.study_id = named_studies.study_id
    )
union all
select {{ popest.issue('error', 'unknown_category', 'The indicator is not known.',
    'Use one of ' ~ known_indicators | join(', ') ~ ', or name it as the indicator of a study.', 'indicators',
    study=none, area=none, value='{indicator}', located=true) }}
from indicators
union all
select {{ popest.issue('error', 'dates_out_of_order', 'The study ends on {end_date}, no later than it starts on {start_date}.',
    'Correct the dates.', 'studies', located=true) }}
from studies
where end_date <= start_date
union all
select {{ popest.issue('error', 'limit', 'The study spans more than 100 years.', 'Correct the dates.', 'studies', located=true) }}
from studies
where year(end_date) - year(start_date) > 100
union all
select {{ popest.issue('error', 'missing_study', 'There is no study to run.',
    'Add a row to studies, with study_id, method, area_id, start_date and end_date.', 'studies', study=none, area=none) }}
from (select count(*) as studies from studies) as counted
where studies = 0
union all
select {{ popest.issue('error', 'dates_out_of_order', 'period_start is after change_date.', 'Correct the dates.',
    'housing_changes', date='change_date', value='{period_start}', located=true) }}
from {{ ref('stg_popest__housing_changes') }}
where period_start > change_date
union all
select {{ popest.issue('error', 'missing_value', 'The permit has no structure, so its lag is not known.',
    'Give its structure.', 'housing_changes', date='change_date', located=true) }}
from {{ ref('stg_popest__housing_changes') }}
where kind = 'permit' and structure is null and problems is null
union all
select {{ popest.issue('error', 'dates_out_of_order', 'first_applied_date is before census_date.', 'Correct the dates.',
    'census_adjustments', date='census_date', value='{first_applied_date}', located=true) }}
from {{ ref('stg_popest__census_adjustments') }}
where first_applied_date < census_date
union all
select {{ popest.issue('error', 'conflicting_values', 'The area annexes from itself.', 'Correct one of the two ids.',
    'annexations', area='to_area_id', date='effective_date', value='{to_area_id}', located=true) }}
from {{ ref('stg_popest__annexations') }}
where from_area_id = to_area_id
