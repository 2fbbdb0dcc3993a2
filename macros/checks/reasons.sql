{# The codes of the reasons why a row is not used, each with its sentence and its advice. One without advice is never asked about. #}
{% macro unused_reasons() %}
    {{ return({
        'other_study': ['it is for another study', none],
        'outside_study': ['the area is not in the study', 'Correct the area or its parent_id.'],
        'table_not_read': ['the method does not read this table', 'Remove them, or use a method that reads the table.'],
        'other_series': ['it belongs to the series of another census', none],
        'other_export': ['it is of another study in the export', none],
        'housing_source': ['the method does not read the kind {kind}', 'Set housing_source to all in studies to count them.'],
        'kind_not_read': ['the method does not read the kind {kind}', 'Remove them, or use a method that reads that kind.'],
        'later_change': ['it comes after the study, so only linked_estimates may follow it', none],
        'date_not_read': ['the study does not read that date', 'Correct the date, or remove them.'],
        'part_of_merged': ['it covers only part of an area that was merged', 'Give the figure of each of its pieces, or of the whole.'],
        'area_not_read': ['the method does not read it for that area', 'Give them for the areas that the method reads.'],
        'no_cells': ['the study has no series by characteristic', 'Add postcensal_characteristics.'],
        'no_estimate': ['no estimate is made for that date', 'Correct the date, or remove them.'],
        'replaced': ['a more specific row replaces it', none],
        'measures_not_read': ['the study does not estimate its measures', 'Give the study that measure for every leaf, or leave it blank here.'],
        'measure_not_read': ['the study does not estimate {unread_columns}', 'Give the study that measure for every leaf, or leave it blank here.'],
    }) }}
{% endmacro %}

{# The sentence of the code in the column `reason`. The rows must have kind and unread_columns too. #}
{% macro reason_sentence() -%}
    case reason {% for code, (words, advice) in popest.unused_reasons().items() %}when '{{ code }}' then {{ popest.sentence(words) }} {% endfor %}end
{%- endmacro %}

{% macro reason_advice() -%}
    case reason {% for code, (words, advice) in popest.unused_reasons().items() if advice %}when '{{ code }}' then '{{ advice }}' {% endfor %}end
{%- endmacro %}

{# What to do about an indicator that is missing. The rows must have their study's missing_indicator. #}
{% macro missing_indicator_remedy() %}
    {{ return("Add the row. If the figure is truly none, give 0. {case missing_indicator when 'parent' "
        ~ "then 'No other area has it on both dates to lend its ratio.' "
        ~ "else 'If it is suppressed, set missing_indicator to parent in studies.' end}") }}
{% endmacro %}
