{{ config(enabled=popest.has_input()) }}

-- Third, group quarters return to their controls, which a total beneath one may have upset. The
-- next model leaves each total to the households, so here group quarters do what those cannot.
with controls as (
    select * from {{ ref('int_popest__controls') }}
    where not yields
),

lineage as (
    select * from {{ ref('int_popest__ancestors') }}
),

leaves as (
    select *, quarters as value from {{ ref('int_popest__benched_totals') }}
),

-- Each leaf beside each control above it.
chains as (
    select
        leaves.*, controls.area_id as owner_id, controls.measure, controls.value as control,
        lineage.distance,
        min(case when controls.measure = 'population' then lineage.distance end) over leaf
            as to_total,
        min(case when controls.measure = 'group_quarters_population' then lineage.distance end)
            over leaf as to_quarters
    from leaves
    inner join lineage on leaves.study_id = lineage.study_id and leaves.area_id = lineage.area_id
    inner join controls
        on leaves.study_id = controls.study_id and lineage.ancestor_id = controls.area_id
            and leaves.estimate_date = controls.estimate_date
    window leaf as (partition by leaves.study_id, leaves.area_id, leaves.estimate_date)
),

-- Households answer to the controls on them and on the total: the nearest first, then the next.
links as (
    select
        *,
        row_number() over upwards = 1 as is_nearest,
        lead(owner_id) over upwards as next_id
    from chains
    where measure in ('population', 'household_population')
    window upwards as (partition by study_id, area_id, estimate_date order by distance)
),

owners as (
    select
        study_id, estimate_date, owner_id, next_id, measure,
        control - sum(case when measure = 'population' then quarters else 0 end) as claim,
        sum(case when is_nearest then households else 0 end) as free
    from links
    group by study_id, estimate_date, owner_id, next_id, measure, control
),

-- A control is tight if no households are free to meet it. `excess` is how many it has too many.
tight as (
    select
        owners.study_id, owners.estimate_date, owners.owner_id,
        sum(coalesce(beneath.claim, 0)) + owners.free - owners.claim as excess
    from owners
    left join owners as beneath
        on owners.study_id = beneath.study_id and owners.estimate_date = beneath.estimate_date
            and owners.owner_id = beneath.next_id
    group by
        owners.study_id, owners.estimate_date, owners.owner_id, owners.measure, owners.claim,
        owners.free
    having owners.free = 0
        or owners.measure = 'household_population' and sum(beneath.claim) > owners.claim
),

-- Under a tight total, group quarters stay as they are. Under a total that lies in a tight control
-- on households, they take up its excess.
bound as (
    select
        links.study_id, links.area_id, links.estimate_date, links.quarters,
        bool_or(tight.owner_id is not null and links.distance = links.to_total) as stays,
        min_by(links.owner_id, case
            when links.measure = 'household_population'
                and coalesce(links.to_quarters >= links.distance, true) then links.distance
        end) as owner_id
    from links
    left join tight
        on links.study_id = tight.study_id and links.estimate_date = tight.estimate_date
            and links.owner_id = tight.owner_id
    where links.distance >= links.to_total and links.to_quarters is distinct from 0
    group by links.study_id, links.area_id, links.estimate_date, links.quarters
),

movable as (
    select
        bound.*,
        greatest(tight.excess + sum(bound.quarters) over (
            partition by bound.study_id, bound.estimate_date, bound.owner_id
        ), 0) as total
    from bound
    inner join tight
        on bound.study_id = tight.study_id and bound.estimate_date = tight.estimate_date
            and bound.owner_id = tight.owner_id
    where not bound.stays and bound.quarters > 0
),

moved as (
    select
        *,
        {{ popest.scale_to('quarters', 'total', by=['study_id', 'estimate_date', 'owner_id']) }}
            as value
    from movable
),

-- They are rounded together, so that the households come out whole.
whole as (
    {{ popest.largest_remainder(
        'moved', value='value', total='total', tie_break=['area_id'],
        by=['study_id', 'estimate_date', 'owner_id']
    ) }}
),

targets as (
    select study_id, area_id, estimate_date, value, yields from controls
    where measure = 'group_quarters_population'
    union all
    select study_id, area_id, estimate_date, quarters as value, false as yields from bound
    where stays
    union all
    select study_id, area_id, estimate_date, value, false as yields from moved
),

benched as (
    {{ popest.bench_study('leaves', 'targets') }}
)

select
    benched.study_id,
    benched.area_id,
    benched.estimate_date,
    benched.benched as value,
    case when abs(whole.total - whole.rounding_total) < 1e-6 then whole.rounded end as whole
from benched
left join whole
    on benched.study_id = whole.study_id and benched.area_id = whole.area_id
        and benched.estimate_date = whole.estimate_date
