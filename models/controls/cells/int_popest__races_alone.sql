{{ config(enabled=popest.is_given('race_shares')) }}

with shares as (
    {{ popest.from_methods('race_shares') }}
),

totals as (
    select study_id, area_id, estimate_date, race_sex, race_age, sum(rounded) as total
    from {{ ref('int_popest__scaled_cells') }}
    group by study_id, area_id, estimate_date, race_sex, race_age
),

scaled as (
    select
        shares.*,
        totals.total,
        case when totals.total = 0 then 0 else shares.share * totals.total end as unrounded
    from shares
    inner join totals
        on shares.study_id = totals.study_id and shares.area_id = totals.area_id
            and shares.estimate_date = totals.estimate_date
            and (shares.sex is not distinct from totals.race_sex)
            and (shares.age is not distinct from totals.race_age)
),

rounded_races as (
    {{ popest.largest_remainder(
        'scaled', value='unrounded', total='total', tie_break=['race', 'origin'],
        by=['study_id', 'area_id', 'estimate_date', 'sex', 'age']
    ) }}
)

select
    study_id, area_id, estimate_date, sex, age, race, origin, is_multiracial, is_borrowed,
    total, unrounded, rounded
from rounded_races
