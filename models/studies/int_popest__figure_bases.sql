{{ config(enabled=popest.has_input()) }}

-- How much of the correction of its opening count each postcensal figure has, and the last of its
-- series has.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where uses_censuses
),

corrections as (
    select corrections.*
    from {{ ref('int_popest__corrections') }} as corrections
    inner join studies
        on corrections.study_id = studies.study_id and corrections.census_date = studies.start_date
),

figures as (
    select
        figures.study_id, figures.area_id, figures.figure_date, figures.corrections,
        figures.is_split, census.measure, census.unadjusted,
        figures.figure_date = studies.start_date as is_opening,
        {{ popest.measure_value('figures', 'census.measure') }} - census.unadjusted as difference,
        case census.measure
            when 'population' then figures.rests_on_population
            when 'group_quarters_population' then figures.rests_on_group_quarters
            when 'household_population'
                then figures.rests_on_population - figures.rests_on_group_quarters
            when 'housing_units' then figures.rests_on_housing_units
        end - census.unadjusted as stated
    from {{ ref('int_popest__figures') }} as figures
    inner join studies on figures.study_id = studies.study_id
    inner join {{ ref('int_popest__census') }} as census
        on figures.study_id = census.study_id and figures.area_id = census.area_id
            and studies.start_date = census.census_date
    where figures.source = 'postcensal' and figures.figure_date >= studies.start_date
),

-- A series that starts from a corrected count has those corrections throughout.
openings as (
    select
        figures.study_id, figures.area_id, figures.measure,
        max(corrections.from_date) as from_date, bool_and(corrections.has_undated) as has_undated
    from figures
    inner join corrections
        on figures.study_id = corrections.study_id and figures.area_id = corrections.area_id
            and figures.measure = corrections.measure and figures.difference = corrections.change
    where figures.is_opening
    group by figures.study_id, figures.area_id, figures.measure
),

reached as (
    select
        figures.*,
        figures.corrections in ('all', 'throughout') or coalesce(openings.has_undated, false)
            as has_undated,
        coalesce(openings.has_undated, false) as is_evident,
        greatest(figures.figure_date, openings.from_date, case
            when figures.corrections = 'throughout'
                then
                    max(figures.figure_date) over (
                        partition by figures.study_id, figures.area_id, figures.corrections
                    )
        end) as reached_date
    from figures
    left join openings
        on figures.study_id = openings.study_id and figures.area_id = openings.area_id
            and figures.measure = openings.measure
),

by_rule as (
    select
        reached.*,
        coalesce(with_undated.change, 0) - coalesce(dated.change, 0) as undated,
        case
            when reached.corrections = 'none' then 0
            when reached.has_undated then coalesce(with_undated.change, 0)
            else coalesce(dated.change, 0)
        end as ruled
    from reached
    {% for name, is_wanted in [('with_undated', ''), ('dated', 'not ')] %}
    left join corrections as {{ name }}
        on reached.study_id = {{ name }}.study_id and reached.area_id = {{ name }}.area_id
            and reached.measure = {{ name }}.measure and {{ is_wanted }}{{ name }}.has_undated
            and reached.reached_date >= {{ name }}.from_date
            and reached.reached_date < {{ name }}.until_date
    {% endfor %}
),

-- What a figure states wins. A split count is rounded and a split base is not, so they may be two
-- people apart.
bases as (
    select
        *,
        case when abs(stated - ruled) > 2 * cast(is_split as int) then stated else ruled end
            as correction
    from by_rule
)

select
    study_id, area_id, measure, figure_date, correction,
    first_value(correction) over (
        partition by study_id, area_id, measure order by figure_date desc nulls last
    ) as last_correction,
    stated is not null as is_stated,
    has_undated,
    case when stated is null and not is_evident then undated else 0 end as doubtful
from bases
