{# The issues about the corrections in the figures that a series starts from. `bases` has their rows of int_popest__figure_bases. #}
{% macro doubtful_corrections(bases, corrections) %}
    select {{ popest.issue(
        severity="{case when has_undated then 'finding' else 'question' end}",
        check='assumed_correction', table='census_adjustments', date='figure_date', kind='unused',
        problem="The correction of {#doubtful} to {area_id} has no first_applied_date, so it is "
            "{case when has_undated then 'taken to be in' else 'added to' end} the figures of "
            "{figure_date}, which the series starts from.",
        remedy='Give its first_applied_date: up to that day if they have it, and after it if not.'
    ) }}
    from {{ bases }}
    where doubtful != 0
    union all
    select {{ popest.issue(
        severity='question', check='assumed_correction', table='census_counts', date='figure_date',
        kind='unused', cause='count_changed',
        problem='The figures of {area_id} on {figure_date} rest on a count that differs from this one '
            'by {#correction}. The next estimate makes up the difference, as a correction.',
        remedy='Keep the counts and adjustments that they were made with, unless that is meant.'
    ) }}
    from {{ bases }} as bases
    where is_stated and correction != 0 and not exists (
            select 1 from {{ corrections }} as corrections
            where corrections.study_id = bases.study_id and corrections.area_id = bases.area_id
        )
{% endmacro %}
