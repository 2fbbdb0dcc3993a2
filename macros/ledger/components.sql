{#
    The components of each of the `intervals`, which have study_id, area_id, previous_date and estimate_date. Each is the sum of
    its indicator's rows after the first date and up to the second. A user's rows take the place of an agency's. Beside
    either kind of migration, net_migration gives the other.
#}
{% macro component_sums(intervals, indicators) %}
    with found as (
        select
            intervals.study_id, intervals.area_id, intervals.estimate_date, given.indicator, given.value, given.is_from_agency,
            bool_or(not given.is_from_agency) over (
                partition by intervals.study_id, intervals.area_id, intervals.estimate_date, given.indicator
            ) or given.indicator like '%migration' and bool_or(given.indicator = 'net_migration') over (
                partition by intervals.study_id, intervals.area_id, intervals.estimate_date
            ) as has_own
        from {{ intervals }} as intervals
        inner join {{ indicators }} as given
            on intervals.study_id = given.study_id and intervals.area_id = given.area_id
                and given.indicator_date > intervals.previous_date and given.indicator_date <= intervals.estimate_date
        where given.indicator in ({{ popest.literals(popest.demographic_components()) }})
    ),

    sums as (
        select
            study_id, area_id, estimate_date,
            {%- for name in popest.demographic_components() %}
            sum(case when indicator = '{{ name }}' then value end) as {{ name }},
            {%- endfor %}
            count(value) = count(*) as has_no_blank
        from found
        where not (is_from_agency and has_own)
        group by study_id, area_id, estimate_date
    )

    select
        intervals.*, sums.births, sums.deaths,
        coalesce(sums.domestic_migration, sums.net_migration - sums.international_migration) as domestic_migration,
        coalesce(sums.international_migration, sums.net_migration - sums.domestic_migration) as international_migration,
        case when coalesce(sums.domestic_migration, sums.international_migration) is null then sums.net_migration end as net_migration,
        sums.residual,
        sums.net_migration - sums.domestic_migration - sums.international_migration as migration_gap,
        case
            when sums.has_no_blank
                then sums.births - sums.deaths + coalesce(sums.domestic_migration + sums.international_migration, sums.net_migration)
        end as change
    from {{ intervals }} as intervals
    left join sums on {{ popest.same(['study_id', 'area_id', 'estimate_date'], 'intervals', 'sums') }}
{% endmacro %}

{# A row for each component of each of those `sums`, with its `cause` and the `people` that it adds, or 0. #}
{% macro component_entries(sums) %}
    {%- for name, sign in popest.demographic_components().items() %}
    select study_id, area_id, estimate_date, '{{ name }}' as cause, {{ sign }} * coalesce({{ name }}, 0) as people from {{ sums }}
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{% endmacro %}

{# Each date's `entries` as parts of a ledger of the population alone, which are running sums. A cause needs a row on every date. #}
{% macro population_parts(entries) %}
    select
        study_id, area_id, estimate_date, cause, population,
        {%- for measure in popest.ledger_measures() if measure != 'population' %}
        {{ popest.as_double('null') }} as {{ measure }},
        {%- endfor %}
        cast(null as date) as special_census_date
    from (
        select *, sum(people) over (partition by study_id, area_id, cause order by estimate_date) as population from {{ entries }}
    ) as so_far
    where population != 0 or cause in ('base', 'revision')
{% endmacro %}
