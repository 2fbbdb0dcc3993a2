{{ config(enabled=popest.reads('moves')) }}

with studies as (
    select * from {{ ref('int_popest__studies') }}
),

supplied as (
    {{ popest.study_table(ref('stg_popest__area_changes'), 'area_changes') }}
),

known as (
    select * from supplied
    where effective_date is not null and from_area_id is not null and to_area_id is not null
),

-- What a user says of an area wins over the built-in county changes.
changes as (
    select *, count(*) over (partition by study_id, from_area_id) as parts
    from known
    where source_series is null or not exists (
            select 1 from known as own
            where own.study_id = known.study_id and own.source_series is null
                and known.from_area_id in (own.from_area_id, own.to_area_id)
        )
),

populations as (
    select
        area_id, figure_date,
        coalesce(max(population), max(cells), max(housing_units)) as population
    from (
        select
            area_id, census_date as figure_date, population, housing_units,
            {{ popest.as_double('null') }} as cells
        from {{ ref('stg_popest__census_counts') }}
        union all
        select area_id, estimate_date, population, housing_units, null
        from {{ ref('stg_popest__postcensal_estimates') }}
        {% if popest.reads('cells') %}
        union all
        select area_id, slice_date, null, null, population
        from {{ ref('int_popest__cell_sums') }}
        where source != 'indicator'
        {% endif %}
    ) as given
    where coalesce(population, housing_units, cells) is not null and area_id in (
            select to_area_id from changes
            where source_series is not null and parts > 1
        )
    group by area_id, figure_date
),

-- A built-in split takes its shares from the first date on which all its parts have a figure.
first_shares as (
    select study_id, from_area_id, to_area_id, {{ popest.min_by('share', 'figure_date') }} as share
    from (
        select
            changes.study_id, changes.from_area_id, changes.to_area_id, populations.figure_date,
            populations.population / nullif(sum(populations.population) over same_date, 0) as share,
            count(*) over same_date = changes.parts as has_every_part
        from changes
        inner join populations on changes.to_area_id = populations.area_id
        where changes.source_series is not null and changes.parts > 1
        window same_date as (
            partition by changes.study_id, changes.from_area_id, populations.figure_date
        )
    ) as shares
    where has_every_part
    group by study_id, from_area_id, to_area_id
),

-- A row may serve many studies, and name a parent that only some of them have.
codes as (
    select studies.study_id, listed.area_id
    from {{ ref('stg_popest__areas') }} as listed
    inner join studies on {{ popest.serves('listed', 'studies') }}
    where listed.area_id in (
            select from_parent_id from changes
            union
            select to_parent_id from changes
        )
    union
    select study_id, from_area_id as area_id from changes
),

dated as (
    select
        changes.study_id,
        changes.effective_date,
        changes.from_area_id,
        changes.to_area_id,
        coalesce(changes.share, first_shares.share, 1) as share,
        changes.to_area_status,
        changes.source_series is not null as is_built_in,
        from_parents.area_id as from_parent_id,
        to_parents.area_id as to_parent_id,
        changes.effective_date <= studies.end_date as is_in_force,
        changes.source_file,
        changes.source_line
    from changes
    inner join studies on changes.study_id = studies.study_id
    left join first_shares
        on changes.study_id = first_shares.study_id
            and changes.from_area_id = first_shares.from_area_id
            and changes.to_area_id = first_shares.to_area_id
    left join codes as from_parents
        on changes.study_id = from_parents.study_id
            and changes.from_parent_id = from_parents.area_id
    left join codes as to_parents
        on changes.study_id = to_parents.study_id and changes.to_parent_id = to_parents.area_id
),

-- An area lives on if it keeps a share of itself, or receives one later.
emptied as (
    select
        *,
        is_in_force and not exists (
            select 1 from dated as later
            where later.study_id = dated.study_id and later.to_area_id = dated.from_area_id
                and later.effective_date >= dated.effective_date and later.is_in_force
        ) as empties_area
    from dated
)

select
    *,
    from_area_id != to_area_id and effective_date = min(
        case when from_area_id != to_area_id then effective_date end
    ) over (partition by study_id, to_area_id) as is_first_receipt,
    -- A code is retired once, or its later rows would move twice.
    empties_area and effective_date = max(case when empties_area then effective_date end) over (
        partition by study_id, from_area_id
    ) as retires_area
from emptied
