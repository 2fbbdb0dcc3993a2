{{ config(enabled=popest.reads('housing')) }}

-- How far each stock has changed since the census, less what a method adds by itself: annexations,
-- and corrections of the count. So a stock need not count just what the census did.
with studies as (
    select * from {{ ref('int_popest__studies') }}
),

given as (
    select
        figures.*, studies.start_date as census_date, studies.reads_annexations,
        figures.value - figures.unadjusted as difference
    from {{ ref('int_popest__stock_figures') }} as figures
    inner join studies on figures.study_id = studies.study_id
),

corrected as (
    {{ popest.with_corrections('given', ref('int_popest__corrections')) }}
),

-- A stock with no figure on the census day starts from the count.
figures as (
    select
        *,
        coalesce(max(case when figure_date = census_date then value end) over series, unadjusted)
            as opening,
        ruled - coalesce(max(case when figure_date = census_date then ruled end) over series, 0)
            as corrected_since
    from corrected
    window series as (partition by study_id, area_id, measure)
),

{% if popest.reads('annexations') %}
annexed as (
    select
        figures.study_id, figures.area_id, figures.measure, figures.figure_date,
        sum(case figures.measure
            when 'housing_units' then moves.housing_units
            else moves.group_quarters_population
        end) as value
    from figures
    inner join {{ ref('int_popest__annexations') }} as moves
        on figures.study_id = moves.study_id and figures.area_id = moves.area_id
    where figures.reads_annexations
        and {{ popest.moved_between('moves', 'figures.census_date', 'figures.figure_date') }}
    group by figures.study_id, figures.area_id, figures.measure, figures.figure_date
),
{% endif %}

-- Only a stock that starts from the count, corrected or not, has a correction to take in.
changes as (
    select
        figures.study_id, figures.area_id, figures.measure, figures.figure_date as point_date,
        figures.value as stock,
        figures.value - figures.opening - case
            when figures.starts_corrected or abs(figures.opening - figures.unadjusted) < 1
                then figures.corrected_since
            else 0
        end
        {% if popest.reads('annexations') %}- coalesce(annexed.value, 0){% endif %} as change
    from figures
    {% if popest.reads('annexations') %}
    left join annexed
        on figures.study_id = annexed.study_id and figures.area_id = annexed.area_id
            and figures.measure = annexed.measure and figures.figure_date = annexed.figure_date
    {% endif %}
    where figures.figure_date > figures.census_date
)

select * from changes
union all
select distinct
    study_id, area_id, measure, census_date as point_date, opening as stock, 0e0 as change
from figures
