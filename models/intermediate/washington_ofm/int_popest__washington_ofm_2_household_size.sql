with occupied as (
    select * from {{ ref('int_popest__washington_ofm_1_closed') }}
    where measure = 'occupied_units'
),

households as (
    select * from {{ ref('int_popest__census') }}
    where measure = 'household_population'
),

sizes as (
    select
        occupied.study_id,
        occupied.area_id,
        occupied.estimate_date,
        occupied.is_estimate_date,
        occupied.share,
        occupied.value as occupied_units,
        opening.adjusted / nullif(occupied.opening_count, 0) as opening_size,
        closing.adjusted / nullif(occupied.closing_count, 0) as closing_size
    from occupied
    {% for side in ['opening', 'closing'] %}
    left join households as {{ side }}
        on occupied.study_id = {{ side }}.study_id and occupied.area_id = {{ side }}.area_id
            and occupied.{{ side }}_date = {{ side }}.census_date
    {% endfor %}
)

-- A count with no households has no size, and the other count's is used.
select
    study_id,
    area_id,
    estimate_date,
    is_estimate_date,
    occupied_units,
    {{ popest.interpolate('coalesce(opening_size, closing_size, 0)', 'coalesce(closing_size, opening_size, 0)', 'share') }}
        as household_size,
    case when opening_size is null or closing_size is null then 'held: no households at one count' else 'linear' end as rule
from sizes
