{{ config(enabled=popest.reads('moves')) }}
{% set measures = popest.measures() | reject('eq', 'household_population') | list %}
{% set figure = ['study_id', 'on_date', 'source', 'figure_date'] %}

-- Rule 4. What each earlier figure of a parent gains after the crosswalk: the people of its leaves
-- now, less the crosswalked sum of the leaves that its sources had then.
with days as (
    select * from {{ ref('int_popest__parent_days') }}
),

shares as (
    select * from {{ ref('int_popest__leaf_shares') }}
),

dates as (
    select distinct study_id, on_date, source, figure_date from days
),

-- A leaf's people are its figure of that date, else its nearest count, else its nearest estimate.
ranked as (
    select
        {% for measure in measures %}
        people.{{ measure }},
        {% endfor %}
        dates.*, people.code, people.lacks_quarters,
        case
            when people.figure_date = dates.figure_date and people.source = dates.source then -2
            when people.source not in ('census', 'postcensal') then null
            when people.figure_date = dates.figure_date and people.source = 'postcensal' then -1
            else
                {{ popest.nearness('dates.figure_date', 'people.figure_date') }}
                + case when people.source = 'census' then 0 else 1e6 end
        end as place
    from dates
    inner join {{ ref('int_popest__leaf_people') }} as people
        on dates.study_id = people.study_id and dates.on_date = people.on_date
),

nearest as (
    select
        study_id, on_date, source, figure_date, code,
        {% for measure in measures[1:] %}
        {{ popest.min_by(measure, 'place') }} as {{ measure }},
        {% endfor %}
        {{ popest.min_by('population', 'place') }}
        + {{ popest.min_by('cast(lacks_quarters as int)', 'place + 0 * population') }}
        * coalesce({{ popest.min_by('group_quarters_population', 'place') }}, 0) as population
    from ranked
    group by study_id, on_date, source, figure_date, code
),

amounts as (
    select
        dates.study_id, dates.on_date, dates.source, dates.figure_date, shares.area_id,
        {% for measure in measures %}
        coalesce(sum(nearest.{{ measure }} * (shares.now_share - shares.then_share)), 0)
            as {{ measure }},
        {% endfor %}
        sum(case when not shares.is_overlay then nearest.population * shares.then_share end)
            as people_then,
        bool_or(shares.then_share between 1e-9 and 1 - 1e-9) as is_split,
        min(case
            when shares.has_crossed and nearest.population is null and ended.code is null
                then shares.code
        end) as unsized_id
    from dates
    inner join shares on dates.study_id = shares.study_id and dates.on_date = shares.on_date
    left join nearest
        on {{ popest.same(figure, 'dates', 'nearest') }} and shares.code = nearest.code
    -- The people of a retired code that has no figures are in those of its heirs.
    left join {{ ref('int_popest__absences') }} as ended
        on shares.study_id = ended.study_id and shares.code = ended.code
            and ended.until_date = date '9999-12-31' and shares.now_share > 0
    group by dates.study_id, dates.on_date, dates.source, dates.figure_date, shares.area_id
),

-- Counts and controls move by whole people. Rounding their running sum gives one parent what
-- another loses. A share of a figure is not whole, and neither is what makes it up.
whole as (
    select
        amounts.study_id, amounts.on_date, amounts.source, amounts.figure_date, amounts.area_id,
        {% for measure in measures %}
        case
            when amounts.is_split or amounts.source not in ('census', 'control')
                then amounts.{{ measure }}
            else
                {{ popest.round_half_up('sum(amounts.' ~ measure ~ ') over running') }}
                - {{ popest.round_half_up(
                    '(sum(amounts.' ~ measure ~ ') over running) - amounts.' ~ measure
                ) }}
        end as {{ measure }},
        {% endfor %}
        greatest(coalesce(1 + amounts.population / nullif(amounts.people_then, 0), 1), 0) as factor,
        amounts.unsized_id
    from amounts
    inner join {{ ref('int_popest__areas') }} as areas
        on amounts.study_id = areas.study_id and amounts.area_id = areas.area_id
    window running as (
        partition by
            amounts.study_id, amounts.on_date, amounts.source, amounts.figure_date, areas.depth
        order by areas.sort_path
    )
)

select
    whole.*, whole.population - whole.group_quarters_population as household_population,
    days.boundaries_date, days.table_name, days.is_read, days.is_calculated, days.source_file,
    days.source_line
from whole
inner join days on {{ popest.same(figure + ['area_id'], 'whole', 'days') }}
where whole.unsized_id is not null
    {% for measure in measures %}
    or abs(whole.{{ measure }}) > 1e-6
    {% endfor %}
