{{ config(enabled=popest.has_input()) }}
{% set rests_on = [
    'boundaries_date', 'corrections', 'rests_on_special_census', 'rests_on_population',
    'rests_on_group_quarters', 'rests_on_housing_units',
] %}

-- The totals of each area as it was given, side by side, with those that follow from the others.
with supplied as (
    select
        study_id, source, kind, area_id, supplied_area_id, share, share_before, figure_date,
        measure, value, source_file, source_line, source_series is not null as is_from_agency,
        boundaries_date, corrections, rests_on_special_census, rests_on_population,
        rests_on_group_quarters, rests_on_housing_units
    from {{ ref('int_popest__judged_figures') }}
    where reason is null
),

{% if popest.reads('cells') %}
slices as (
    select
        study_id, source, area_id, supplied_area_id, share, share_before, slice_date, population,
        group_quarters_population, source_file, source_line, boundaries_date, corrections, is_first
    from {{ ref('int_popest__slices') }}
    where not is_summed
    union all
    select
        study_id, source, area_id, supplied_area_id, share, share_before, slice_date, population,
        group_quarters_population, source_file, source_line, boundaries_date, corrections, is_first
    from {{ ref('int_popest__offered_slices') }}
    where area_id is null and reason is null
),

-- Where a total is not supplied, it is the sum of its characteristics.
cell_sums as (
    select
        slices.study_id, slices.source,
        case when slices.source = 'census' then 'decennial' else '' end as kind,
        slices.area_id, slices.supplied_area_id, slices.share, slices.share_before,
        slices.slice_date as figure_date,
        measures.measure,
        case
            when measures.measure = 'cell_population' then slices.population
            when used.uses_residence then slices.group_quarters_population
        end as value,
        slices.source_file, slices.source_line, cast(null as boolean) as is_from_agency,
        slices.boundaries_date, slices.corrections, cast(null as date) as rests_on_special_census,
        {{ popest.as_double('null') }} as rests_on_population,
        {{ popest.as_double('null') }} as rests_on_group_quarters,
        {{ popest.as_double('null') }} as rests_on_housing_units
    from slices
    inner join {{ ref('int_popest__cell_dimensions') }} as used on slices.study_id = used.study_id
    cross join {{ popest.each_measure(['cell_population', 'cell_group_quarters']) }} as measures
    where slices.source in ('census', 'postcensal') and slices.is_first
),
{% endif %}

wide as (
    select
        study_id, source, kind, area_id, supplied_area_id, share, share_before, figure_date,
        {% for measure in popest.measures() + ['cell_population', 'cell_group_quarters'] %}
        max(case when measure = '{{ measure }}' then value end) as {{ measure }},
        {% endfor %}
        {% for column in rests_on %}
        max({{ column }}) as {{ column }},
        {% endfor %}
        bool_and(is_from_agency) as is_from_agency,
        {{ popest.location() }}
    from (
        select * from supplied
        {% if popest.reads('cells') %}
        union all
        select * from cell_sums
        {% endif %}
    ) as figures
    group by study_id, source, kind, area_id, supplied_area_id, share, share_before, figure_date
),

-- Any two of the total and its two components give the third.
completed as (
    select
        wide.*,
        {{ popest.whole_population() }} as total,
        coalesce(
            group_quarters_population, population - household_population, cell_group_quarters,
            unsplit.quartered
        ) as quartered
    from wide
    left join {{ ref('int_popest__unsplit_censuses') }} as unsplit
        on wide.study_id = unsplit.study_id and wide.figure_date = unsplit.census_date
            and wide.source = 'census'
)

select
    study_id, source, kind, area_id, supplied_area_id, share, share_before, figure_date,
    total as population,
    coalesce(household_population, total - quartered) as household_population,
    quartered as group_quarters_population,
    military_population, housing_units, occupied_units, cell_population,
    {% for column in rests_on %}
    {{ column }},
    {% endfor %}
    is_from_agency, source_file, source_line
from completed
