{{ config(enabled=popest.reads('moves')) }}
{% set measures = popest.measures() | reject('eq', 'household_population') | list %}

-- The size of a giving area on the eve of its change, by each figure that is older than that.
with parts as (
    select * from {{ ref('int_popest__crossing_parts') }}
),

figures as (
    select distinct
        {{ measures | join(', ') }},
        study_id, source, supplied_area_id, figure_date, boundaries_date
    from {{ ref('int_popest__completed_figures') }}
    where kind in ('', 'decennial') and study_id in (select study_id from parts)
),

-- The codes that are known to have had nobody before a day: by the user's word, or by their sizes.
new_codes as (
    select study_id, to_area_id as area_id, effective_date
    from {{ ref('int_popest__area_changes') }}
    where is_first_receipt and to_area_status = 'new'
    union
    select study_id, code as area_id, effective_date from {{ ref('int_popest__receivers') }}
    where not is_existing and not is_doubtful
),

parents as (
    select distinct heirs.study_id, heirs.area_id
    from {{ ref('int_popest__crosswalk') }} as heirs
    inner join {{ ref('int_popest__areas') }} as areas
        on heirs.study_id = areas.study_id and heirs.to_area_id = areas.area_id
    where not areas.is_leaf
),

given as (
    select figures.*, parts.effective_date, parts.from_area_id, parts.share
    from parts
    inner join figures on {{ popest.is_part('figures') }}
),

-- A parent's size is not known where one of its parts may have had people, and has no row.
incomplete as (
    select distinct
        dates.study_id, dates.effective_date, dates.from_area_id, dates.source, dates.figure_date
    from (
        select
            study_id, effective_date, from_area_id, source, figure_date,
            min(boundaries_date) as boundaries_date
        from given
        group by study_id, effective_date, from_area_id, source, figure_date
    ) as dates
    inner join parents on dates.study_id = parents.study_id and dates.from_area_id = parents.area_id
    inner join parts
        on dates.study_id = parts.study_id and dates.effective_date = parts.effective_date
            and dates.from_area_id = parts.from_area_id and dates.boundaries_date >= parts.from_date
            and dates.boundaries_date < parts.until_date
    left join figures
        on parts.study_id = figures.study_id and parts.supplied_area_id = figures.supplied_area_id
            and dates.source = figures.source and dates.figure_date = figures.figure_date
    left join new_codes
        on parts.study_id = new_codes.study_id and parts.supplied_area_id = new_codes.area_id
            and dates.boundaries_date < new_codes.effective_date
    where parts.share > 0 and figures.study_id is null and new_codes.study_id is null
)

select
    given.study_id, given.effective_date, given.from_area_id, given.source, given.figure_date,
    measures.measure,
    sum(given.share * {{ popest.measure_value('given', names=measures) }}) as value
from given
cross join {{ popest.each_measure(measures) }} as measures
left join incomplete
    on given.study_id = incomplete.study_id and given.effective_date = incomplete.effective_date
        and given.from_area_id = incomplete.from_area_id and given.source = incomplete.source
        and given.figure_date = incomplete.figure_date
where incomplete.study_id is null
    and {{ popest.measure_value('given', names=measures) }} is not null
group by
    given.study_id, given.effective_date, given.from_area_id, given.source, given.figure_date,
    measures.measure
