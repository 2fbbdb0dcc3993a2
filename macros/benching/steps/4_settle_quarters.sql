{#
    The next step leaves each control on a total or on households to the households. Where none are free to meet it, group
    quarters take the difference first.
#}
{% macro settle_quarters(quarters, controls, ancestors) %}
    with controls as (
        select * from {{ controls }}
        where not yields
    ),

    lineage as (
        select * from {{ ancestors }}
    ),

    leaves as (
        select *, quarters as value from {{ quarters }}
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

    -- A control is tight if no households are free, or the controls within it claim more than it has.
    -- Its group quarters must then change by `shift`: down under a total, and up under households.
    tight as (
        select
            owners.study_id, owners.estimate_date, owners.owner_id,
            (sum(coalesce(beneath.claim, 0)) + owners.free - owners.claim)
            * case when owners.measure = 'population' then -1 else 1 end as shift
        from owners
        left join owners as beneath
            on owners.study_id = beneath.study_id and owners.estimate_date = beneath.estimate_date
                and owners.owner_id = beneath.next_id
        group by
            owners.study_id, owners.estimate_date, owners.owner_id, owners.measure, owners.claim,
            owners.free
        having owners.free = 0 or sum(coalesce(beneath.claim, 0)) > owners.claim
    ),

    -- A leaf's group quarters answer to its nearest total if that is tight, or else to the nearest
    -- control on households above that total. They cannot if held, or if their own control is nearer.
    candidates as (
        select
            links.*, tight.shift,
            row_number() over (
                partition by links.study_id, links.area_id, links.estimate_date order by links.distance
            ) as place
        from links
        left join tight
            on links.study_id = tight.study_id and links.estimate_date = tight.estimate_date
                and links.owner_id = tight.owner_id
        where links.distance = links.to_total and tight.owner_id is not null
            or links.distance > links.to_total and links.measure = 'household_population'
    ),

    movable as (
        select
            study_id, area_id, estimate_date, owner_id, quarters,
            greatest(shift + sum(quarters) over (partition by study_id, estimate_date, owner_id), 0)
                as total
        from candidates
        where place = 1 and shift is not null and quarters > 0 and not is_held
            and coalesce(to_quarters >= distance and to_quarters > 0, true)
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
{% endmacro %}
