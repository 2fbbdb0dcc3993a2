{# Each cell of the chosen areas at each of their dates, beside its postcensal figure and its anchors. #}
{% macro cell_series(method, areas, measures) %}
    select
        dates.study_id, dates.area_id, dates.area_key, dates.control_key, dates.estimate_date, dates.is_top, dates.is_leaf,
        dates.share, dates.closure, dates.control_slice_id,
        anchors.cell_id, cells.measure, cells.residence, cells.residence_key, cells.is_type_total,
        anchors.opening_count, anchors.closing_count, anchors.opening_postcensal, anchors.closing_postcensal,
        coalesce(figures.population, 0) as postcensal
    from {{ ref('int_popest__cell_dates') }} as dates
    inner join {{ ref('int_popest__cell_anchors') }} as anchors on dates.area_key = anchors.area_key
    inner join {{ ref('int_popest__cells') }} as cells on anchors.cell_id = cells.cell_id
    left join {{ ref('int_popest__cell_figures') }} as figures
        on dates.slice_id = figures.slice_id and anchors.cell_id = figures.cell_id
    where dates.method = '{{ method }}' and {{ areas }} and cells.measure in {{ popest.quoted(measures) }}
{% endmacro %}

{# The `value` and `rule` of a top area's cell: closed up to the census, and changed additively after it. #}
{% macro top_cell_columns() -%}
    {%- set anchors = ['opening_count', 'opening_postcensal', 'closing_count', 'closing_postcensal'] -%}
    case
        when share <= 1 then {{ popest.close('closure', 'postcensal', 'share', *anchors) }}
        -- The areas beneath start from their census cells, so none could carry a cell that was empty then.
        when closing_count = 0 then 0
        else {{ popest.extend_additively('postcensal', 'closing_count', 'closing_postcensal') }}
    end as value,
    case
        when share <= 1 then {{ popest.closure_rule('closure', 'postcensal', 'share', *anchors) }}
        when closing_count = 0 then 'held: empty at the census'
        else 'additive change since the census'
    end as rule
{%- endmacro %}

{# A top area's cells, replaced by control_characteristics on the dates that it gives. #}
{% macro controlled_top_cells(closed) %}
    select
        closed.study_id, closed.area_id, closed.estimate_date, closed.cell_id, closed.measure,
        case when closed.control_slice_id is null then closed.value else coalesce(controls.population, 0) end as value,
        case when closed.control_slice_id is null then closed.rule else 'control_characteristics' end as rule
    from {{ closed }} as closed
    left join {{ ref('int_popest__cell_figures') }} as controls
        on closed.control_slice_id = controls.slice_id and closed.cell_id = controls.cell_id
{% endmacro %}

{# The rules of a leaf's cells. Millions of cells carry a rule's place in this list, not its text. #}
{% macro cell_rules() %}
    {% set rules = ['census count', 'straight_line', 'held at the census', 'straight_line, scaled to the type total'] %}
    {% for name, cases in popest.fallbacks('', '', '', '', '', '').items() %}
        {% do rules.append(name) %}
        {% for condition, reason in cases %}{% do rules.append('straight_line: ' ~ reason) %}{% endfor %}
    {% endfor %}
    {{ return(rules | unique | list) }}
{% endmacro %}

{% macro rule_key(rule) -%}
    case {{ rule }} {% for text in popest.cell_rules() %}when '{{ text }}' then {{ loop.index }} {% endfor %}end
{%- endmacro %}

{% macro each_rule() -%}
    ({% for text in popest.cell_rules() %}select {{ loop.index }} as rule_key, '{{ text }}' as rule{{ ' union all ' if not loop.last }}{% endfor %})
{%- endmacro %}
