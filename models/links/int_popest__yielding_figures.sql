{{ config(enabled=popest.has_input(), materialized='popest_view') }}

-- The same figures, once those that would be given twice, or would not add up, give way too.
with contested as (
    select * from {{ ref('int_popest__contested_figures') }}
),

-- Studies with no area in common may yet give one, as when a piece of each went to a new area.
doubled as (
    select area_id, estimate_date, min(study_id) as first_id, max(study_id) as last_id
    from contested
    where lost_to is null
    group by area_id, estimate_date
    having count(*) > 1
),

unrivalled as (
    select
        contested.*,
        coalesce(contested.lost_to, nullif(doubled.first_id, contested.study_id), doubled.last_id)
            as rival_id
    from contested
    left join doubled
        on contested.area_id = doubled.area_id and contested.estimate_date = doubled.estimate_date
),

kept as (
    select * from unrivalled
    where rival_id is null and estimate_date in (
            select estimate_date from unrivalled
            where rival_id is not null
        )
),

-- So that every date adds up, an area that is no longer the sum of its parts goes, with all above.
broken as (
    select
        chains.ancestor_id as area_id, chains.estimate_date,
        coalesce(min(rivals.rival_id), min(unsummed.part_study_id)) as other_id
    from ({{ popest.unsummed('kept') }}) as unsummed
    left join (select distinct study_id, estimate_date, rival_id from unrivalled) as rivals
        on unsummed.study_id = rivals.study_id and unsummed.estimate_date = rivals.estimate_date
    inner join ({{ popest.ancestors('kept', by=['estimate_date']) }}) as chains
        on unsummed.area_id = chains.area_id and unsummed.estimate_date = chains.estimate_date
    group by chains.ancestor_id, chains.estimate_date
)

select unrivalled.*, coalesce(unrivalled.rival_id, broken.other_id) as yields_to
from unrivalled
left join broken
    on unrivalled.area_id = broken.area_id and unrivalled.estimate_date = broken.estimate_date
