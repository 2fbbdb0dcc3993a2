{{ config(enabled=popest.has_input()) }}

-- How much of the correction of its opening count each postcensal figure has, and the last of its
-- series has.
with studies as (
    select * from {{ ref('int_popest__studies') }}
    where uses_censuses
),

figures as (
    select
        figures.study_id, figures.area_id, figures.figure_date, figures.corrections,
        figures.is_split, census.measure, census.unadjusted,
        census.census_date,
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

by_rule as (
    {{ popest.with_corrections('figures', ref('int_popest__corrections')) }}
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
    case
        when stated is null and not is_evident and corrections != 'none' then undated else 0
    end as doubtful
from bases
