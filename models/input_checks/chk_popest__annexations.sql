{{ config(enabled=popest.reads('annexations')) }}

select {{ popest.issue(
    severity='error', check='conflicting_values', table='annexations', area='to_area_id',
    date='effective_date', value='{to_area_id}', located=true,
    problem='{to_area_id} annexes from itself.',
    remedy='Correct one of the two ids.'
) }}
from {{ ref('stg_popest__annexations') }}
where from_area_id = to_area_id
union all
select distinct {{ popest.issue(
    severity='question', check='counted_twice', table='{table_name}', study='annexed.study_id',
    area='annexed.to_area_id', date='annexed.effective_date', located=true,
    problem='{annexed.to_area_id} annexes from {annexed.from_area_id} on {annexed.effective_date}, '
        'and area_changes gives it a share of that area too. Both move people.',
    remedy='If they are one event, keep it in only one of the two tables.'
) }}
from {{ ref('int_popest__annexations') }} as annexed
where exists (
        select 1 from {{ popest.ref_or_empty('int_popest__area_changes') }} as changes
        inner join {{ ref('int_popest__studies') }} as studies
            on changes.study_id = studies.study_id
        where studies.reads_annexations and changes.is_in_force
            and changes.study_id = annexed.study_id and changes.from_area_id = annexed.from_area_id
            and changes.to_area_id = annexed.to_area_id
            and extract(year from changes.effective_date)
            = extract(year from annexed.effective_date)
    )
