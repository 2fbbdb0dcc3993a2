{{ config(enabled=popest.runs('alaska_dolwd'), tags='alaska_dolwd') }}

-- Group quarters and military: the census, plus the change in their facilities.
with studies as (
    select * from {{ ref('int_popest__alaska_dolwd_studies') }}
),

areas as (
    select * from {{ ref('int_popest__alaska_dolwd_applicants') }}
),

changes as (
    select * from {{ ref('int_popest__facility_changes') }}
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

controls as (
    select *, false as yields from {{ ref('int_popest__supplied_controls') }}
    where is_applied and measure != 'population'
),

counts as (
    select
        study_id, area_id, estimate_date, within_area_id, 'group_quarters' as kind,
        group_quarters_population as census
    from areas
    union all
    select study_id, area_id, estimate_date, within_area_id, 'military', military_population
    from areas
),

figures as (
    select
        counts.study_id, counts.area_id, counts.estimate_date, counts.within_area_id,
        counts.kind || '_population' as measure,
        greatest(
            counts.census + coalesce(changes.change + changes.moved + changes.moved_outside, 0), 0
        ) as value
    from counts
    inner join studies on counts.study_id = studies.study_id
    left join changes
        on counts.study_id = changes.study_id and counts.area_id = changes.area_id
            and counts.estimate_date = changes.estimate_date and counts.kind = changes.kind
),

-- A control's own figures for the two hold. An overlapping area takes its container's factor.
benched as (
    {{ popest.bench_study('figures', 'controls', by=['measure']) }}
),

factors as (
    select
        benched.study_id, lineage.ancestor_id as area_id, benched.estimate_date, benched.measure,
        sum(benched.benched) / nullif(sum(benched.unbenched), 0) as factor
    from benched
    inner join lineage on benched.study_id = lineage.study_id and benched.area_id = lineage.area_id
    group by benched.study_id, lineage.ancestor_id, benched.estimate_date, benched.measure
),

controlled as (
    select
        figures.*,
        benched.benched * coalesce(factors.factor, 1) as people
    from figures
    inner join benched
        on figures.study_id = benched.study_id and figures.area_id = benched.area_id
            and figures.estimate_date = benched.estimate_date and figures.measure = benched.measure
    left join factors
        on figures.study_id = factors.study_id and figures.within_area_id = factors.area_id
            and figures.estimate_date = factors.estimate_date and figures.measure = factors.measure
)

select
    study_id,
    area_id,
    estimate_date,
    within_area_id is not null as is_overlay,
    {% for kind in ['group_quarters', 'military'] %}
    max(case when measure = '{{ kind }}_population' then people end) as {{ kind }}_population,
    max(case when measure = '{{ kind }}_population' then value end) as {{ kind }}_uncontrolled,
    {% endfor %}
    bool_or(people != value) as is_benched
from controlled
group by study_id, area_id, estimate_date, within_area_id
