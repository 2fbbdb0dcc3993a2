{{ config(enabled=popest.reads('housing')) }}

-- Each stock's change from one figure to the next, as if it had come evenly over those days.
-- Housing goes on for a year after its last figure, and group quarters are held.
with points as (
    select * from {{ ref('int_popest__stock_changes') }}
),

years_on as (
    select
        study_id, area_id, measure, {{ popest.add_months('max(point_date)', 12) }} as target_date,
        {{ popest.max_by('change - stock', 'point_date') }} as change_if_empty
    from points
    where measure = 'housing_units'
    group by study_id, area_id, measure
),

weights as (
    {{ popest.reading_weights('points', 'years_on', by=['study_id', 'area_id', 'measure']) }}
),

carried_on as (
    select study_id, area_id, measure, point_date, change from points
    union all
    select
        weights.study_id, weights.area_id, weights.measure, weights.target_date,
        greatest(sum(weights.weight * points.change), min(years_on.change_if_empty))
    from weights
    inner join points
        on weights.study_id = points.study_id and weights.area_id = points.area_id
            and weights.measure = points.measure and weights.point_date = points.point_date
    inner join years_on
        on weights.study_id = years_on.study_id and weights.area_id = years_on.area_id
            and weights.measure = years_on.measure
    group by weights.study_id, weights.area_id, weights.measure, weights.target_date
),

flows as (
    select
        study_id, area_id, measure, change - lag(change) over series as change,
        lag(point_date) over series + 1 as first_day, point_date as last_day
    from carried_on
    window series as (partition by study_id, area_id, measure order by point_date)
)

select * from flows
where first_day is not null
