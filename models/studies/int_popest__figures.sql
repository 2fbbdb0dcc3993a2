{{ config(enabled=popest.has_input()) }}
{% set bases = ['rests_on_population', 'rests_on_group_quarters', 'rests_on_housing_units'] %}

-- A parent gains or loses what has since moved between its areas and another's.
with moves as (
    select
        study_id, area_id, source, kind, supplied_area_id, figure_date,
        {% for measure in popest.measures() %}
        sum({{ measure }}) as {{ measure }},
        {% endfor %}
        true as is_restated
    {% if popest.reads('moves') %}
    from {{ ref('int_popest__parent_moves') }}
    {% else %}
    from {{ ref('int_popest__completed_figures') }}
    where false
    {% endif %}
    group by study_id, area_id, source, kind, supplied_area_id, figure_date
),

shared_out as (
    select
        given.study_id, given.source, given.kind, given.area_id, given.figure_date,
        given.source_file, given.source_line, given.is_from_agency, given.corrections,
        given.rests_on_special_census,
        given.cell_population * given.share as cell_population,
        {% for measure in popest.measures() %}
        case
            when given.source = 'census' then {{ popest.whole_share('given.' ~ measure) }}
            else given.{{ measure }} * given.share
        end + coalesce(moves.{{ measure }}, 0) as {{ measure }},
        {% endfor %}
        {% for base in bases %}
        case when moves.is_restated is null then given.{{ base }} * given.share end as {{ base }},
        {% endfor %}
        given.share != 1 as is_split
    from {{ ref('int_popest__completed_figures') }} as given
    left join moves
        on given.study_id = moves.study_id and given.source = moves.source
            and given.kind = moves.kind and given.supplied_area_id = moves.supplied_area_id
            and given.area_id = moves.area_id and given.figure_date = moves.figure_date
    where given.area_id is not null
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
    {% for base in bases %}
    case when count({{ base }}) = count(*) then sum({{ base }}) end as {{ base }},
    {% endfor %}
    max(rests_on_special_census) as rests_on_special_census,
    min(corrections) as corrections,
    bool_or(is_split) as is_split,
    {{ popest.location() }}
from shared_out
group by study_id, source, kind, area_id, figure_date
