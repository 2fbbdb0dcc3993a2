{#
    The rows of `figures`, with how much of the correction of their opening count each has by the rules of rests-on.md: `ruled`.
    `undated` is the part that has no date, which the figure has if has_undated; is_evident where its series shows that itself.
    starts_corrected says that the series starts from a corrected count, and so has those corrections throughout.

    `figures` has study_id, area_id, measure, census_date, figure_date, corrections, and its `difference` from the uncorrected
    count. `corrections` is int_popest__corrections. A split count is rounded and a split figure is not, so they may differ a little.
#}
{% macro with_corrections(figures, corrections) %}
    {% set series = ['study_id', 'area_id', 'measure', 'census_date'] %}
    select
        reached.*,
        coalesce(with_undated.change, 0) - coalesce(dated.change, 0) as undated,
        case
            when reached.corrections = 'none' then 0
            when reached.has_undated then coalesce(with_undated.change, 0)
            else coalesce(dated.change, 0)
        end as ruled
    from (
        select
            figures.*,
            openings.area_id is not null as starts_corrected,
            coalesce(openings.has_undated, false) as is_evident,
            figures.corrections in ('all', 'throughout') or coalesce(openings.has_undated, false) as has_undated,
            greatest(figures.figure_date, openings.from_date, case
                when figures.corrections = 'throughout'
                    then max(figures.figure_date) over (partition by figures.study_id, figures.area_id, figures.corrections)
            end) as reached_date
        from {{ figures }} as figures
        left join (
            select {{ popest.listed(series, 'opening') }}max(stages.from_date) as from_date, bool_and(stages.has_undated) as has_undated
            from {{ figures }} as opening
            inner join {{ corrections }} as stages on {{ popest.same(series, 'opening', 'stages') }}
            where opening.figure_date = opening.census_date
                and abs(opening.difference - stages.change) < least(1, abs(opening.difference) + 1e-9)
            group by {{ popest.listed(series[:-1], 'opening') }}opening.census_date
        ) as openings on {{ popest.same(series, 'figures', 'openings') }}
    ) as reached
    {% for name, is_wanted in [('with_undated', ''), ('dated', 'not ')] %}
    left join {{ corrections }} as {{ name }}
        on {{ popest.same(series, 'reached', name) }} and {{ is_wanted }}{{ name }}.has_undated
            and reached.reached_date >= {{ name }}.from_date and reached.reached_date < {{ name }}.until_date
    {% endfor %}
{% endmacro %}
