{{ config(enabled=popest.reads('indicators')) }}

-- Each area's indicators on its closing boundaries. One is null if a piece of it is blank or has no
-- row. A parent's move in proportion to the people who have since crossed its boundary.
with sums as (
    select
        study_id, area_id, indicator, indicator_date, min(boundaries_date) as boundaries_date,
        case when count(value) = count(*) then sum(value * share) end as value,
        bool_or(is_summed) as is_summed, bool_and(is_from_agency) as is_from_agency,
        {{ popest.location() }}
    from {{ ref('int_popest__supplied_indicators') }}
    where area_id is not null
    group by study_id, area_id, indicator, indicator_date
)

select
    sums.study_id, sums.area_id, sums.indicator, sums.indicator_date,
    {% if popest.reads('moves') %}
    case when gaps.area_id is null then sums.value * coalesce(amounts.factor, 1) end as value,
    {% else %}
    sums.value,
    {% endif %}
    sums.is_summed, sums.is_from_agency, sums.source_file, sums.source_line
from sums
{% if popest.reads('moves') %}
left join {{ ref('int_popest__parent_amounts') }} as amounts
    on sums.study_id = amounts.study_id and sums.area_id = amounts.area_id
        and amounts.source = 'indicator' and sums.indicator_date = amounts.figure_date
        and sums.boundaries_date = amounts.boundaries_date
left join (
    select distinct parts.study_id, parts.area_id, parts.kind, parts.row_date
    from {{ ref('int_popest__partial_figures') }} as parts
    inner join {{ ref('int_popest__studies') }} as studies on parts.study_id = studies.study_id
    where parts.outcome = 'gap' and studies.missing_indicator = 'parent'
) as gaps
    on sums.study_id = gaps.study_id and sums.area_id = gaps.area_id
        and sums.indicator = gaps.kind and sums.indicator_date = gaps.row_date
{% endif %}
