{{ config(enabled=popest.is_given('race_shares')) }}

with shares as (
    {{ popest.from_methods('combined_race_shares') }}
),

alone as (
    select
        study_id, area_id, estimate_date, sex, age, race,
        max(total) as total,
        sum(unrounded) as alone,
        sum(rounded) as whole_alone,
        sum(sum(case when is_multiracial then rounded else 0 end))
            over (partition by study_id, area_id, estimate_date, sex, age) as whole_multiracial
    from {{ ref('int_popest__races_alone') }}
    group by study_id, area_id, estimate_date, sex, age, race
),

scaled as (
    select
        alone.*, shares.has_in_combination, shares.has_bridged,
        case when alone.total = 0 then 0 else shares.in_combination * alone.total end as combined,
        case when alone.total = 0 then 0 else shares.assigned * alone.total end as assigned
    from shares
    inner join alone
        on shares.study_id = alone.study_id and shares.area_id = alone.area_id
            and shares.estimate_date = alone.estimate_date and shares.race = alone.race
            and (shares.sex is not distinct from alone.sex)
            and (shares.age is not distinct from alone.age)
),

rounded_races as (
    {{ popest.largest_remainder(
        'scaled', value='assigned', total='whole_multiracial', tie_break=['race'],
        by=['study_id', 'area_id', 'estimate_date', 'sex', 'age']
    ) }}
)

-- In whole people too, a race in combination lies from bridged to alone plus the multiracial.
select
    study_id, area_id, estimate_date, sex, age, race, has_in_combination, has_bridged,
    case when has_bridged then greatest(combined, alone + assigned) else combined end
        as in_combination,
    least(
        greatest({{ popest.round_half_up('combined') }}, whole_alone + rounded),
        whole_alone + whole_multiracial
    ) as whole_in_combination,
    alone + assigned as bridged,
    whole_alone + rounded as whole_bridged
from rounded_races
