{{ config(enabled=popest.has_input()) }}
{% set bases = ['rests_on_population', 'rests_on_group_quarters', 'rests_on_housing_units'] %}

with shared_out as (
    select
        given.study_id, given.source, given.kind, given.area_id, given.figure_date,
        given.source_file, given.source_line, given.is_from_agency, given.corrections,
        given.rests_on_special_census, given.boundaries_date,
        given.cell_population * given.share as cell_population,
        {% for measure in popest.measures() %}
        case
            when given.source = 'census' then {{ popest.whole_share('given.' ~ measure) }}
            else given.{{ measure }} * given.share
        end as {{ measure }},
        {% endfor %}
        {% for base in bases %}
        given.{{ base }} * given.share as {{ base }},
        {% endfor %}
        given.share != 1 as is_split
    from {{ ref('int_popest__completed_figures') }} as given
    where given.area_id is not null
),

-- A measure that one of several merged areas lacks is unknown for the whole. But each of an
-- agency's files is whole on its own geography.
merged as (
    select
        study_id, source, kind, area_id, figure_date,
        case
            when count(population) = count(*) or bool_and(is_from_agency)
                then sum(coalesce(
                        case
                            when is_split then household_population + group_quarters_population
                        end,
                        population
                    ))
        end as population,
        {% for measure in popest.measures()[1:] + ['cell_population'] %}
        case
            when count({{ measure }}) = count(*) or bool_and(is_from_agency) then sum({{ measure }})
        end as {{ measure }},
        {% endfor %}
        {% for base in bases %}
        case when count({{ base }}) = count(*) then sum({{ base }}) end as {{ base }},
        {% endfor %}
        max(rests_on_special_census) as rests_on_special_census, min(corrections) as corrections,
        min(boundaries_date) as boundaries_date, bool_or(is_split) as is_split,
        {{ popest.location() }}
    from shared_out
    group by study_id, source, kind, area_id, figure_date
),

amounts as (
    {% if popest.reads('moves') %}
    select * from {{ ref('int_popest__parent_amounts') }}
    {% else %}
    select * from merged
    where false
    {% endif %}
)

-- A parent gains or loses the people who have since crossed its boundary. A count stays whole.
select
    merged.study_id, merged.source, merged.kind, merged.area_id, merged.figure_date,
    {% for measure in popest.measures() %}
    case
        when amounts.area_id is null then merged.{{ measure }}
        when merged.source = 'census'
            then {{ popest.round_half_up('merged.' ~ measure ~ ' + amounts.' ~ measure) }}
        else merged.{{ measure }} + amounts.{{ measure }}
    end as {{ measure }},
    {% endfor %}
    merged.cell_population,
    {% for base in bases %}
    case when amounts.area_id is null then merged.{{ base }} end as {{ base }},
    {% endfor %}
    merged.rests_on_special_census, merged.corrections, merged.is_split, merged.source_file,
    merged.source_line
from merged
left join amounts on {{ popest.same(
    ['study_id', 'area_id', 'source', 'figure_date', 'boundaries_date'], 'merged', 'amounts'
) }}
