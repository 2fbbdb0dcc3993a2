{{ config(enabled=popest.has_input()) }}
{% set figures = {
    'population': 'total',
    'household_population': 'coalesce(household_population, total - quartered)',
    'group_quarters_population': 'quartered',
    'military_population': 'military_population',
    'housing_units': 'housing_units',
    'occupied_units': 'occupied_units',
} %}

with supplied as (
    select
        study_id, source, kind, area_id, supplied_area_id, share, share_before, figure_date,
        measure, value, source_file, source_line, source_series is not null as is_from_agency
    from {{ ref('int_popest__supplied_figures') }}
),

{% if popest.reads('cells') %}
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
        slices.source_file, slices.source_line, cast(null as boolean) as is_from_agency
    from {{ ref('int_popest__slices') }} as slices
    inner join {{ ref('int_popest__cell_dimensions') }} as used on slices.study_id = used.study_id
    cross join {{ popest.each_measure(['cell_population', 'cell_group_quarters']) }} as measures
    where slices.source in ('census', 'postcensal') and slices.is_first and not slices.is_summed
),
{% endif %}

wide as (
    select
        study_id, source, kind, area_id, supplied_area_id, share, share_before, figure_date,
        {% for measure in popest.measures() + ['cell_population', 'cell_group_quarters'] %}
        max(case when measure = '{{ measure }}' then value end) as {{ measure }},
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
        coalesce(population, household_population + group_quarters_population, cell_population)
            as total,
        coalesce(
            group_quarters_population, population - household_population, cell_group_quarters,
            unsplit.quartered
        ) as quartered
    from wide
    left join {{ ref('int_popest__unsplit_censuses') }} as unsplit
        on wide.study_id = unsplit.study_id and wide.figure_date = unsplit.census_date
            and wide.source = 'census'
),

shared_out as (
    select
        study_id, source, kind, area_id, figure_date, source_file, source_line, is_from_agency,
        cell_population * share as cell_population,
        {% for measure, value in figures.items() %}
        case
            when source = 'census' then {{ popest.whole_share(value) }}
            else {{ value }} * share
        end as {{ measure }},
        {% endfor %}
        share != 1 as is_split
    from completed
)

-- A measure that one of several merged areas lacks is unknown for the whole. But each of an
-- agency's files is whole on its own geography.
select
    study_id,
    source,
    kind,
    area_id,
    figure_date,
    case
        when count(population) = count(*) or bool_and(is_from_agency)
            then sum(coalesce(
                    case when is_split then household_population + group_quarters_population end,
                    population
                ))
    end as population,
    {% for measure in popest.measures()[1:] + ['cell_population'] %}
    case
        when count({{ measure }}) = count(*) or bool_and(is_from_agency) then sum({{ measure }})
    end as {{ measure }},
    {% endfor %}
    bool_or(is_split) as is_split,
    {{ popest.location() }}
from shared_out
group by study_id, source, kind, area_id, figure_date
