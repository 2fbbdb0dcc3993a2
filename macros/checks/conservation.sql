{#
    The people and areas that a study was given and does not have: as study_id, area_id, census_date, supplied and
    carried. An area_id marks an area with figures that is missing; a row without one, a census whose leaves do not
    add up to the counts supplied. `counts` has each area's population at each census, as study_id, area_id,
    census_date and value, and `areas` has study_id, area_id and is_leaf. The check before the gate gives
    internal models for those, and the data test gives the marts.
#}
{% macro unconserved(counts, areas) %}
    with members as (
        select * from {{ areas }} as areas
    ),

    studies as (
        select * from {{ ref('int_popest__studies') }}
        where study_id in (select study_id from members)
    ),

    listed as (
        select * from {{ ref('int_popest__listed_areas') }}
    ),

    -- A share may leave the study, but only for an area that exists.
    departures as (
        select moves.study_id, moves.area_id, moves.from_date, moves.until_date, sum(moves.share) as share
        from {{ popest.ref_or_empty('int_popest__area_moves') }} as moves
        inner join listed on moves.study_id = listed.study_id and moves.to_area_id = listed.area_id and listed.is_present
        left join {{ ref('int_popest__areas') }} as inside
            on moves.study_id = inside.study_id and moves.to_area_id = inside.area_id and inside.is_leaf
        where inside.area_id is null
        group by moves.study_id, moves.area_id, moves.from_date, moves.until_date
    ),

    figures as (
        select study_id, area_id, supplied_area_id, figure_date, kind, measure, value
        from {{ ref('int_popest__supplied_figures') }}
        where source = 'census'
        {% if popest.reads('cells') %}
        union all
        select study_id, area_id, supplied_area_id, slice_date, 'decennial', 'cells', population
        from {{ ref('int_popest__slices') }}
        where source = 'census' and not is_summed
        {% endif %}
    ),

    populations as (
        select
            figures.study_id, figures.supplied_area_id as area_id, figures.figure_date, figures.kind,
            coalesce(
                max(case when figures.measure = 'population' then figures.value end),
                max(case when figures.measure = 'household_population' then figures.value end)
                + max(case when figures.measure = 'group_quarters_population' then figures.value end),
                max(case when figures.measure = 'cells' then figures.value end)
            ) as value
        from figures
        inner join studies on figures.study_id = studies.study_id
        inner join {{ ref('int_popest__areas') }} as leaves
            on figures.study_id = leaves.study_id and figures.area_id = leaves.area_id and leaves.is_leaf
        where studies.uses_censuses and figures.figure_date in (studies.start_date, studies.end_date)
        group by figures.study_id, figures.supplied_area_id, figures.figure_date, figures.kind
    ),

    -- Each count that is shared with an area outside is rounded, in each of its two components.
    supplied as (
        select
            given.study_id, given.figure_date as census_date,
            sum(given.value * (1 - coalesce(departures.share, 0))) as value,
            0.01 + 2 * count(departures.share) as tolerance
        from (
            select study_id, area_id, figure_date, {{ popest.min_by('value', 'kind') }} as value from populations
            group by study_id, area_id, figure_date
        ) as given
        left join departures
            on given.study_id = departures.study_id and given.area_id = departures.area_id
                and given.figure_date >= departures.from_date and given.figure_date < departures.until_date
        group by given.study_id, given.figure_date
    ),

    adjustments as (
        select census.study_id, census.census_date, sum(census.adjusted - census.unadjusted) as value
        from {{ ref('int_popest__census') }} as census
        inner join {{ ref('int_popest__areas') }} as leaves
            on census.study_id = leaves.study_id and census.area_id = leaves.area_id and leaves.is_leaf
        where census.measure = 'population'
        group by census.study_id, census.census_date
    ),

    carried as (
        select counts.study_id, counts.census_date, sum(counts.value) as value
        from {{ counts }} as counts
        inner join members on counts.study_id = members.study_id and counts.area_id = members.area_id and members.is_leaf
        group by counts.study_id, counts.census_date
    ),

    -- An area belongs to a study if it is listed in one of its areas, or is unlisted and became such a leaf.
    children as (
        select listed.study_id, listed.area_id
        from listed
        inner join members on listed.study_id = members.study_id and listed.parent_id = members.area_id
        where listed.geography is null
    ),

    belonging as (
        select study_id, area_id from children
        union
        select changes.study_id, changes.from_area_id as area_id
        from {{ popest.ref_or_empty('int_popest__area_changes') }} as changes
        inner join children on changes.study_id = children.study_id and changes.to_area_id = children.area_id
        left join listed on changes.study_id = listed.study_id and changes.from_area_id = listed.area_id
        left join members on changes.study_id = members.study_id and changes.to_area_id = members.area_id
        where listed.area_id is null and coalesce(members.is_leaf, true)
    ),

    accounted as (
        select crosswalk.study_id, crosswalk.area_id
        from {{ ref('int_popest__crosswalk') }} as crosswalk
        inner join members on crosswalk.study_id = members.study_id and crosswalk.to_area_id = members.area_id
        union
        select study_id, area_id from departures
    )

    select
        supplied.study_id, cast(null as {{ dbt.type_string() }}) as area_id, supplied.census_date,
        supplied.value + coalesce(adjustments.value, 0) as supplied, carried.value as carried
    from supplied
    inner join carried on supplied.study_id = carried.study_id and supplied.census_date = carried.census_date
    left join adjustments on supplied.study_id = adjustments.study_id and supplied.census_date = adjustments.census_date
    where abs(supplied.value + coalesce(adjustments.value, 0) - carried.value) > supplied.tolerance
    union all
    select belonging.study_id, belonging.area_id, min(given.row_date), null, null
    from belonging
    inner join studies on belonging.study_id = studies.study_id
    inner join {{ ref('int_popest__input_rows') }} as given on belonging.area_id = given.area_id
    left join accounted on belonging.study_id = accounted.study_id and belonging.area_id = accounted.area_id
    where accounted.area_id is null and given.row_date between studies.start_date and studies.end_date
        and (given.table_name like 'census%' or given.table_name like 'postcensal%')
        and {{ popest.serves('given', 'studies') }}
    group by belonging.study_id, belonging.area_id
{% endmacro %}
