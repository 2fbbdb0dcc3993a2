{{ config(enabled=popest.is_declared('follows_housing')) }}

-- The leaves that share a special census of people, in the year that takes it up, with the change
-- in their households before and after its day.
with housing as (
    select * from {{ ref('int_popest__housing_b_years') }}
),

-- The units that were built before a special census keep the earlier ratio.
either_side as (
    select
        specials.study_id, specials.area_id, specials.counted_id, specials.special_date,
        specials.households, this_year.year_number, this_year.correction,
        coalesce(specials.special_date > year_before.people_date, true) as is_new,
        specials.special_date = this_year.people_date as is_latest,
        specials.special_date > year_before.estimate_date as is_in_year,
        (specials.built - year_before.built) * year_before.persons_per_unit as housed_until,
        (this_year.built - specials.built) * this_year.persons_per_unit as housed_since,
        specials.annexed_people - year_before.annexed_people as annexed_until,
        this_year.annexed_people - specials.annexed_people as annexed_since
    from {{ ref('int_popest__housing_b_specials') }} as specials
    inner join housing as this_year
        on specials.study_id = this_year.study_id and specials.area_id = this_year.area_id
    inner join housing as year_before
        on this_year.study_id = year_before.study_id and this_year.area_id = year_before.area_id
            and this_year.year_number = year_before.year_number + 1
    where specials.counted_id is not null
),

years as (
    select
        *,
        housed_until + annexed_until as change_until,
        case when is_new and is_latest then housed_since + annexed_since end as change_since,
        case when is_in_year then housed_until + housed_since end as in_new_units
    from either_side
),

-- A leaf that has a later count takes that, but still has its part in this one.
sharing as (
    select
        *,
        count(change_since) over (partition by study_id, counted_id, special_date, year_number)
            as takers
    from years
)

select
    sharing.study_id, sharing.area_id, sharing.year_number, sharing.counted_id,
    sharing.special_date, sharing.households, sharing.correction, sharing.change_until,
    sharing.change_since, sharing.in_new_units,
    {{ popest.max_by('own.households - own.change_until', 'own.special_date') }} as own_start
from sharing
left join years as own
    on sharing.study_id = own.study_id and sharing.area_id = own.counted_id
        and sharing.year_number = own.year_number and sharing.special_date > own.special_date
        and own.is_new
where sharing.takers > 0
group by
    sharing.study_id, sharing.area_id, sharing.year_number, sharing.counted_id,
    sharing.special_date, sharing.households, sharing.correction, sharing.change_until,
    sharing.change_since, sharing.in_new_units
