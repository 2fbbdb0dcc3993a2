{#
    Follows chains of boundary changes to their ends. `changes` has study_id, from_area_id, to_area_id, effective_date,
    share and retires_area. The result says where the figures of an area_id go that are dated from from_date until
    until_date: to each to_area_id its share, with the share_before that the earlier ones took.
#}
{% macro follow_changes(changes) %}
    {% set first_day, last_day = "date '1000-01-01'", "date '9999-12-31'" %}
    with recursive events as (
        select study_id, from_area_id, effective_date, bool_or(retires_area) as retires_area
        from {{ changes }} as changes
        group by study_id, from_area_id, effective_date
    ),

    -- A change moves the figures dated since the area's previous change; for a retired area, later ones
    -- too.
    periods as (
        select
            *,
            coalesce(lag(effective_date) over history, {{ first_day }}) as from_date,
            case when retires_area then {{ last_day }} else effective_date end as until_date
        from events
        window history as (partition by study_id, from_area_id order by effective_date)
    ),

    moves as (
        select changes.*, periods.from_date, periods.until_date
        from {{ changes }} as changes
        inner join periods
            on changes.study_id = periods.study_id and changes.from_area_id = periods.from_area_id
                and changes.effective_date = periods.effective_date
    ),

    paths as (
        select
            study_id, from_area_id as area_id, from_date, until_date, to_area_id, share,
            effective_date as arrived, 1 as hops
        from moves
        union all
        select
            paths.study_id, paths.area_id, paths.from_date, paths.until_date, moves.to_area_id,
            paths.share * moves.share as share, moves.effective_date as arrived, paths.hops + 1 as hops
        from paths
        inner join moves
            on paths.study_id = moves.study_id and paths.to_area_id = moves.from_area_id
                and paths.arrived >= moves.from_date and paths.arrived < moves.until_date
        where paths.hops < {{ popest.max_depth() }}
    ),

    destinations as (
        select
            paths.study_id, paths.area_id, paths.from_date, paths.until_date, paths.to_area_id,
            sum(paths.share) as share
        from paths
        left join periods
            on paths.study_id = periods.study_id and paths.to_area_id = periods.from_area_id
                and paths.arrived >= periods.from_date and paths.arrived < periods.until_date
        where periods.study_id is null
        group by paths.study_id, paths.area_id, paths.from_date, paths.until_date, paths.to_area_id
    )

    -- Shares that add up to 1 only as far as they were typed, such as thirds, are made exact.
    select
        study_id, area_id, from_date, until_date, to_area_id,
        share / nullif(sum(share) over period, 0) as share,
        (sum(share) over (partition by study_id, area_id, from_date order by to_area_id) - share)
        / nullif(sum(share) over period, 0) as share_before
    from destinations
    window period as (partition by study_id, area_id, from_date)
{% endmacro %}
