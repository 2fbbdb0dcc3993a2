{{ config(enabled=popest.runs('arizona_oeo'), tags='arizona_oeo') }}

-- What the first year is made from: the census; or the start, which a control on its date re-bases.
with rebased as (
    {{ popest.controlled_year(
        made=ref('int_popest__arizona_oeo_starts'),
        controls=ref('int_popest__supplied_controls'),
        ancestors=ref('int_popest__ancestors'),
        studies=ref('int_popest__checked_studies')
    ) }}
)

select study_id, area_id, year_number, previous_households, previous_county_total from rebased
union all
select study_id, area_id, year_number, previous_households, previous_county_total
from {{ ref('int_popest__arizona_oeo_places') }}
where previous_households is not null and (starts_at_census or year_number > 1)
