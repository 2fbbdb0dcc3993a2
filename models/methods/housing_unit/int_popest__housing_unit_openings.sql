{{ config(enabled=popest.runs('housing_unit'), tags='housing_unit') }}

-- What the first year is made from.
with openings as (
    {{ popest.opening_households(
        starts=ref('int_popest__housing_unit_starts'),
        places=ref('int_popest__housing_places'),
        supplied_controls=ref('int_popest__supplied_controls'),
        ancestors=ref('int_popest__ancestors'),
        studies=ref('int_popest__checked_studies')
    ) }}
)

select * from openings
where study_id in (select study_id from {{ ref('int_popest__housing_unit_studies') }})
