{{ config(enabled=popest.has_input()) }}

-- The census and boundaries that each study's results rest on, and whose postcensal figures it
-- has. One that only carries a series is on that series' boundaries, if they are after its end.
with figures as (
    select
        study_id, min(made_by) as made_by,
        max(case when boundaries_date > figure_date then boundaries_date end) as boundaries_date
    from (
        select study_id, source, figure_date, boundaries_date, made_by
        from {{ ref('int_popest__supplied_figures') }}
        {% if popest.reads('cells') %}
        union all
        select study_id, source, slice_date, boundaries_date, made_by
        from {{ ref('int_popest__slices') }}
        {% endif %}
    ) as given
    where source = 'postcensal'
    group by study_id
)

select
    studies.study_id,
    case when studies.uses_censuses then studies.start_date end as census_date,
    case
        when studies.uses_censuses then studies.end_date
        else greatest(studies.end_date, figures.boundaries_date)
    end as boundaries_date,
    case
        when studies.reads_series or studies.cells = 'top_series'
            then coalesce(figures.made_by, 'postcensal_estimates')
        else studies.method
    end as made_by
from {{ ref('int_popest__studies') }} as studies
left join figures on studies.study_id = figures.study_id
