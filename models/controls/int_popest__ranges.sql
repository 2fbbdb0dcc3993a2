{{ config(enabled=popest.has_input()) }}

with studies as (
    select
        studies.*, origins.made_by, {{ popest.add_months('studies.start_date', 120) }} as decade_end
    from {{ ref('int_popest__checked_studies') }} as studies
    inner join {{ ref('int_popest__study_origins') }} as origins
        on studies.study_id = origins.study_id
),

-- Areas without a level are alike only if they stand at the same depth under the same top area.
areas as (
    select
        areas.study_id, areas.area_id,
        coalesce(
            {{ popest.lowered('areas.level') }},
            concat_ws(chr(31), studies.top_id, {{ popest.as_text('areas.depth') }}, areas.geography)
        ) as level
    from {{ ref('int_popest__areas') }} as areas
    inner join studies on areas.study_id = studies.study_id
),

sizes as (
    select listed.* from (
        values
        (1, 0, 1000), (2, 1000, 5000), (3, 5000, 10000), (4, 10000, 25000), (5, 25000, 100000),
        (6, 100000, 1e300)
    ) as listed (size_class, at_least, below)
),

-- A postcensal study's results, and the series that an intercensal study was given.
figures as (
    select study_id, area_id, estimate_date, measure, {{ popest.as_double('rounded') }} as value
    from {{ ref('int_popest__totals') }}
    where study_id in (
            select study_id from studies
            where is_postcensal
        )
    union all
    select study_id, area_id, estimate_date, measure, value
    from {{ ref('int_popest__method_results') }}
    where role = 'postcensal'
    union all
    select * from {{ ref('int_popest__postcensal_sums') }}
),

estimates as (
    select
        figures.study_id, figures.area_id, figures.estimate_date, figures.value as estimate,
        areas.level, sizes.size_class,
        {{ popest.elapsed_share(
            'figures.estimate_date', 'studies.start_date', 'studies.decade_end'
        ) }} as decades
    from figures
    inner join studies on figures.study_id = studies.study_id
    inner join areas on figures.study_id = areas.study_id and figures.area_id = areas.area_id
    inner join sizes on figures.value >= sizes.at_least and figures.value < sizes.below
    where figures.measure = 'population'
),

-- Each error, as it would be after a whole decade. Like an estimate, it is classed by the
-- postcensal figure.
errors as (
    select
        errors.study_id, errors.area_id, areas.level, sizes.size_class,
        abs(errors.percent_error) / 100
        / {{ popest.elapsed_share('studies.end_date', 'studies.start_date', 'studies.decade_end') }}
            as error
    from {{ ref('int_popest__closure_errors') }} as errors
    inner join studies on errors.study_id = studies.study_id
    inner join areas on errors.study_id = areas.study_id and errors.area_id = areas.area_id
    inner join sizes on errors.postcensal >= sizes.at_least and errors.postcensal < sizes.below
    where errors.measure = 'population' and errors.percent_error is not null
),

levels as (
    select study_id, level, count(*) as areas from errors
    group by study_id, level
),

in_common as (
    select areas.study_id, errors.study_id as from_study_id, areas.level, count(*) as areas
    from areas
    inner join errors on areas.area_id = errors.area_id and areas.level = errors.level
    group by areas.study_id, errors.study_id, areas.level
),

-- Each level learns from the study that is named, or else from the latest earlier one.
sources as (
    select
        studies.study_id, levels.level, earlier.study_id as from_study_id,
        earlier.made_by as from_method, earlier.made_by != studies.made_by as is_of_other_method,
        row_number() over (
            partition by studies.study_id, levels.level
            order by
                earlier.end_date desc nulls last, coalesce(in_common.areas, 0) desc nulls last,
                earlier.method = studies.method desc nulls last, levels.areas desc nulls last,
                earlier.study_id asc
        ) as place
    from studies
    inner join studies as earlier
        on coalesce(studies.ranges_from = earlier.study_id, earlier.end_date <= studies.start_date)
    inner join levels on earlier.study_id = levels.study_id
    left join in_common
        on studies.study_id = in_common.study_id and earlier.study_id = in_common.from_study_id
            and levels.level = in_common.level
),

full_classes as (
    select study_id, level, size_class from errors
    group by study_id, level, size_class
    having count(*) >= {{ popest.enough_errors() }}
),

-- A class with too few areas joins the nearest that has enough, the smaller if two are as near. If
-- none has, all are one.
pools as (
    select
        levels.study_id, levels.level, sizes.size_class,
        coalesce({{ popest.min_by(
            'full_classes.size_class', 'abs(full_classes.size_class - sizes.size_class + 0.1)'
        ) }}, 0) as pool
    from levels
    cross join sizes
    left join full_classes
        on levels.study_id = full_classes.study_id and levels.level = full_classes.level
    group by levels.study_id, levels.level, sizes.size_class
),

bounds as (
    select
        pools.study_id, pools.level, pools.pool, count(*) as from_areas,
        percentile_cont(0.9) within group (order by errors.error) as bound
    from errors
    inner join pools
        on errors.study_id = pools.study_id and errors.level = pools.level
            and errors.size_class = pools.size_class
    group by pools.study_id, pools.level, pools.pool
)

select
    estimates.study_id,
    estimates.area_id,
    estimates.estimate_date,
    estimates.estimate,
    estimates.estimate / (1 + bounds.bound * estimates.decades) as low,
    case
        when bounds.bound * estimates.decades < 1
            then estimates.estimate / (1 - bounds.bound * estimates.decades)
    end as high,
    sources.from_study_id,
    bounds.from_areas,
    bounds.from_areas < {{ popest.enough_errors() }} as has_few_errors,
    sources.from_method,
    sources.is_of_other_method
from estimates
inner join sources
    on estimates.study_id = sources.study_id and estimates.level = sources.level
        and sources.place = 1
inner join pools
    on sources.from_study_id = pools.study_id and estimates.level = pools.level
        and estimates.size_class = pools.size_class
inner join bounds
    on pools.study_id = bounds.study_id and pools.level = bounds.level and pools.pool = bounds.pool
