{#
    The methods, by name, each with its declaration completed by the defaults. A line here registers one.
    Python loads this folder and input_tables.sql with plain Jinja, so they call only each other, `return` and `context`.
    A model asks for these many times, so they are kept in its context, which dbt 2 does not allow.
#}
{% macro methods() %}
    {% set kept = context if dbt_version < '2' else {} %}
    {% if 'popest_declarations' in kept %}{{ return(kept['popest_declarations']) }}{% endif %}
    {% set registered = [
        popest.declare_census_bureau(),
        popest.declare_puerto_rico(),
        popest.declare_arizona_sdo(),
        popest.declare_maricopa_mag(),
        popest.declare_washington_ofm(),
        popest.declare_arizona_oeo(),
        popest.declare_alaska_dolwd(),
        popest.declare_bench(),
    ] %}
    {% set defaults = dict(
        popest.default_traits(), tables={}, settings={}, indicators=[], series={}, counts={}, controllable=[],
        uses={}, templates={}, gives=['results'], needs_cells=false, agency_files=none) %}
    {% set methods = {} %}
    {% for method in registered %}
        {% set _ = methods.update({method.name: dict(defaults, **method)}) %}
    {% endfor %}
    {{ return(kept.setdefault('popest_declarations', methods)) }}
{% endmacro %}

{# The parts of a declaration that become columns of int_popest__studies. docs/developing/adding-a-method.md explains each. #}
{% macro default_traits() %}
    {{ return({
        'default_closure': none,
        'extension_months': 0,
        'uses_censuses': true,
        'special_censuses': 'unused',
        'uses_incorporations': false,
        'components': 'never',
        'parent_series': 'unused',
        'measures_share_dates': false,
        'controls': 'benched',
        'expects_top_control': false,
        'has_overlapping_areas': false,
        'military_is_separate': false,
        'has_fiscal_years': false,
        'assumes_households': false,
        'cells': 'unused',
        'cells_go_beyond_age_and_sex': false,
    }) }}
{% endmacro %}

{# The columns that the methods add to `studies`, with their types. One that lists its words is a type of its own name. #}
{% macro study_settings() %}
    {% set settings = {} %}
    {% for method in popest.methods().values() %}
        {% for name, (type, default) in method.settings.items() %}{% set _ = settings.update({name: type if type is string else name}) %}{% endfor %}
    {% endfor %}
    {{ return(settings) }}
{% endmacro %}

{# The study setting of a method that reads indicators. #}
{% macro missing_indicator_setting() %}
    {{ return([['error', 'parent'], "'error'"]) }}
{% endmacro %}

{# The study setting of a method that reads facility_counts. #}
{% macro facility_gaps_setting() %}
    {{ return([['last_report', 'as_published'], "'last_report'"]) }}
{% endmacro %}

{# The study settings of a method that reads housing_changes, as name: [type, default]. The defaults are Arizona's. #}
{% macro housing_settings(source) %}
    {{ return({
        'housing_source': [['completions', 'all', 'stock'], "'" ~ source ~ "'"],
        'single_family_lag': ['count', '6'],
        'two_to_four_lag': ['count', '6'],
        'five_plus_lag': ['count', '12'],
        'mobile_home_lag': ['count', '0'],
        'built_share': ['share', '0.98'],
        'mobile_home_share': ['share', '1'],
    }) }}
{% endmacro %}
