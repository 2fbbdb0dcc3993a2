{{ config(enabled=popest.reads('cohorts')) }}

-- The cells that each cell follows. From age 10 they are those ten years younger, and for the open
-- group all that reach it. Children follow the women of their mothers' ages. Group quarters follow
-- none.
with cells as (
    select
        study_id, cell_id, sex, age,
        max(age) over (partition by study_id) as oldest,
        case
            when dense_rank() over (partition by study_id order by age)
                + dense_rank() over (partition by study_id order by age desc nulls last)
                = max(age) over (partition by study_id) + 2 then 1
            else 5
        end as years
    from {{ ref('int_popest__cells') }}
    where measure != 'group_quarters_population'
        and study_id in (select study_id from {{ ref('int_popest__cohort_slices') }})
)

select cells.study_id, cells.cell_id, origins.cell_id as origin_id, cells.age < 10 as is_child
from cells
inner join cells as origins on cells.study_id = origins.study_id
where case
        when cells.age < 5
            then coalesce(origins.sex = 'female', true) and origins.age between 15 and 44
        when cells.age < 10
            then coalesce(origins.sex = 'female', true) and origins.age between 20 and 49
        when cells.sex != origins.sex then false
        when cells.age = cells.oldest then origins.age >= cells.age - 10
        else origins.age - origins.age % cells.years = cells.age - cells.age % cells.years - 10
    end
