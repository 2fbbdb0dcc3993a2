{{ config(enabled=popest.reads('facility_counts')) }}

-- The rows that are called totals, beside the facilities of their file and day. With nothing
-- beneath it, a total is its area's one facility.
with staged as (
    select
        studies.study_id, reports.facility_id, reports.area_id, reports.kind, reports.report_date,
        reports.population, reports.source_file, reports.source_line,
        concat_ws(chr(31), reports.source_file, reports.study_id, reports.kind) as list,
        {{ popest.is_total('reports.facility_id') }} as is_total
    from {{ ref('stg_popest__facility_counts') }} as reports
    inner join {{ ref('int_popest__studies') }} as studies
        on {{ popest.serves('reports', 'studies') }}
    where studies.reads_facilities and reports.population is not null
),

parts as (
    select study_id, list, report_date, area_id, population from staged
    where not is_total
    union all
    select staged.study_id, staged.list, staged.report_date, lineage.ancestor_id, staged.population
    from staged
    inner join {{ ref('int_popest__ancestors') }} as lineage
        on staged.study_id = lineage.study_id and staged.area_id = lineage.area_id
    where not staged.is_total and lineage.distance > 0
),

totals as (
    select
        *,
        sum(case when not is_total then population end)
            over (partition by study_id, list, report_date) as in_list
    from staged
)

select
    totals.study_id, totals.facility_id, totals.area_id, totals.kind, totals.report_date,
    totals.population, totals.source_file, totals.source_line,
    case
        when totals.population = totals.in_list then totals.in_list
        else coalesce(sums.population, totals.in_list)
    end as parts
from totals
left join (
    select study_id, list, report_date, area_id, sum(population) as population from parts
    group by study_id, list, report_date, area_id
) as sums
    on totals.study_id = sums.study_id and totals.list = sums.list
        and totals.report_date = sums.report_date and totals.area_id = sums.area_id
where totals.is_total
    and (
        sums.population is not null or totals.population = totals.in_list or totals.area_id is null
    )
