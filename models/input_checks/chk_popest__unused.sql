{{ config(enabled=popest.has_input()) }}
{% set tables = [
    'census_counts', 'census_adjustments', 'postcensal_estimates', 'control_totals',
    'housing_changes', 'facility_counts', 'indicators', 'area_overrides', 'race_estimates',
] %}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

crosswalk as (
    select distinct study_id, area_id from {{ ref('int_popest__crosswalk') }}
),

-- A row for every study may well be for another; a row that names its study is meant to be used.
named as (
    {% for table in tables | select('in', popest.staged_tables()) %}
    select '{{ table }}' as table_name, study_id, area_id, {{ popest.location() }}
    from {{ ref('stg_popest__' ~ table) }}
    where study_id is not null and area_id is not null
        {{ 'and method is null' if table == 'postcensal_estimates' }}
    group by study_id, area_id
    {{ 'union all' if not loop.last }}
    {% endfor %}
),

outside as (
    select named.*
    from named
    inner join studies on named.study_id = studies.study_id
    left join crosswalk on named.study_id = crosswalk.study_id and named.area_id = crosswalk.area_id
    where crosswalk.area_id is null
),

misdated as (
    select adjustments.*
    from {{ ref('stg_popest__census_adjustments') }} as adjustments
    left join studies
        on adjustments.census_date between studies.start_date and studies.end_date
            and {{ popest.serves('adjustments', 'studies') }}
    where studies.study_id is null and adjustments.census_date is not null
)

select {{ popest.issue(
    severity='warning', check='unused_rows', table='{table_name}', located=true,
    problem='{area_id} is not in this study, so its rows are not used.',
    remedy='Correct the area, its parent_id or the study_id.'
) }}
from outside
union all
select {{ popest.issue(
    severity='warning', check='unused_rows', table='census_adjustments', date='census_date',
    located=true,
    problem='No study has a census on {census_date}, so this adjustment is not used.',
    remedy='Give the date of the census that it adjusts.'
) }}
from misdated
