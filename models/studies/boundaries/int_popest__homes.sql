{{ config(enabled=popest.reads('moves')) }}

-- Rule 2. The parents in which each code may have lain on the day of a parent's figure. One that it
-- was said to lie in holds until that parent next gives a share.
with possible as (
    select * from {{ ref('int_popest__possible_parents') }}
    where not is_trial
),

stated as (
    select * from {{ ref('int_popest__stated_parents') }}
),

held as (
    select possible.study_id, possible.code, possible.on_date, min(possible.parent_id) as parent_id
    from possible
    inner join stated as later
        on possible.study_id = later.study_id and possible.code = later.code
            and possible.on_date > later.earlier_date and possible.on_date <= later.last_date
    inner join stated
        on later.study_id = stated.study_id and later.code = stated.code
            and later.earlier_date = stated.last_date and possible.parent_id = stated.parent_id
    left join {{ ref('int_popest__coded_changes') }} as gifts
        on stated.study_id = gifts.study_id and stated.parent_id = gifts.from_area_id
            and gifts.from_area_id != gifts.to_area_id and stated.on_date < gifts.effective_date
            and possible.on_date >= gifts.effective_date
    where stated.column_name = 'to_parent_id' and gifts.study_id is null
    group by possible.study_id, possible.code, possible.on_date
),

-- An area's figures may all be under the code that it was later given.
early as (
    select study_id, code, min(boundaries_date) as boundaries_date
    from {{ ref('int_popest__piece_rows') }}
    where not is_parent and table_name like 'census%'
    group by study_id, code
)

select
    possible.study_id, possible.code, possible.on_date, possible.parent_id, possible.is_overlay,
    possible.is_first or held.code is not null as is_first,
    possible.is_guess and held.code is null as is_guess, possible.fork_date, possible.doubted_id,
    possible.is_built_in,
    absences.code is null or absences.until_date < date '9999-12-31'
    and coalesce(early.boundaries_date <= possible.on_date, false) as stood
from possible
left join held on {{ popest.same(['study_id', 'code', 'on_date'], 'possible', 'held') }}
left join early on possible.study_id = early.study_id and possible.code = early.code
left join {{ ref('int_popest__absences') }} as absences
    on {{ popest.is_absent('possible', 'possible.on_date') }}
where held.code is null or possible.parent_id = held.parent_id
