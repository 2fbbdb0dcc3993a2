{{ config(enabled=popest.has_input()) }}

-- Of the studies in a published export, a study is compared with the one that it names, or else its
-- namesake, or else those of its method, or else those that this build does not have.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

offered as (
    select * from {{ ref('int_popest__offered_figures') }}
    where reason is null and area_id is not null
),

exported as (
    select
        offered.*,
        case
            when offered.mart_study_id = studies.previous_study_id then 1
            when offered.mart_study_id = studies.study_id then 2
            when offered.mart_method = studies.method then 3
            when rebuilt.study_id is null then 4
        end as choice
    from offered
    inner join studies on offered.study_id = studies.study_id
    left join studies as rebuilt on offered.mart_study_id = rebuilt.study_id
    where offered.source = 'published' and offered.mart_study_id is not null
        and offered.figure_date between studies.start_date and studies.last_date
),

chosen as (
    select
        study_id, mart_study_id,
        count(*) over (partition by study_id, area_id, supplied_area_id, figure_date, measure)
            as versions
    from (select *, min(choice) over (partition by study_id) as best from exported) as ranked
    where choice = best
)

-- If that leaves two for one figure, it is compared with none.
select distinct study_id, mart_study_id
from (select *, max(versions) over (partition by study_id) as most from chosen) as counted
where most = 1
