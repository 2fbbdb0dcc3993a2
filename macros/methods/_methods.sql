{#
    The methods, by name, each with its declaration completed by the defaults. A line here registers one.
    Python loads this folder and input_tables.sql with plain Jinja, so they call only each other, `return` and `context`.
    Only `name` and `description` are required. Besides the traits, a declaration may have:

    described_as   pairs of a condition on `studies` and what was then done, in place of the description
    tables         the input tables that it reads, each with the optional columns that `popest init` writes
    optional       those of them without which `popest build` spares it their models, and its scope and ledger
    settings       its columns of `studies`, each as [type or list of words, default in SQL]
    indicators     the indicators that it knows
    series         the measures that it takes from postcensal_estimates, each `required` or `optional`
    counts         further measures that it needs at the `opening` census, or at `both`
    controllable   further measures that control_totals may control
    uses           which rows of a table it reads, where its other keys do not say
    templates      jobs for `popest init --template`, each with its `tables` and the `study` settings that it fills in
    gives          its outputs
    needs_cells    whether its models read the cell models even when a folder has no characteristics
    agency_files   `closed` if it closes the Census Bureau's series, or `carried` if it carries those with nothing to close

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
        popest.declare_housing_unit(),
        popest.declare_components(),
        popest.declare_arizona_oeo(),
        popest.declare_alaska_dolwd(),
        popest.declare_bench(),
    ] %}
    {% set defaults = dict(
        popest.default_traits(), tables={}, settings={}, indicators=[], series={}, counts={}, controllable=[],
        uses={}, templates={}, gives=['results'], optional=[], described_as=[], needs_cells=false, agency_files=none) %}
    {% set methods = {} %}
    {% for method in registered %}
        {% set _ = methods.update({method.name: dict(defaults, **method)}) %}
    {% endfor %}
    {{ return(kept.setdefault('popest_declarations', methods)) }}
{% endmacro %}

{#
    The parts of a declaration that become columns of int_popest__studies. A study setting may be declared as one too, which fixes it.

    default_closure              its closure. A method that uses censuses and has none is postcensal, and is scored and given ranges
    extension_months             how far past the closing census it estimates
    uses_censuses                whether counts anchor its series
    special_censuses             whether they are `steps` of the method, `anchors` of its series, a new base (`rebases`), or `unused`
    uses_incorporations          whether it reads them: as the beginning of a city's series, or as annexations if it reads those
    components                   when households and group quarters are estimated apart: `always`, `if_known` or `never`
    parent_series                whose own series is read beside the leaves': the `top` area's, `all`, or `unused`
    measures_share_dates         whether every measure is needed on every date
    controls                     whether control_totals are `benched`, applied to the `top` area by the method, or `unused`
    expects_top_control          whether a date without a control on the top area is reported
    has_overlapping_areas        whether it estimates areas of another geography
    military_is_separate         whether the military may be in neither households nor group quarters
    has_fiscal_years             whether it makes each year from the one before, and a period's July 1 counts after that day's estimate
    follows_housing              whether it goes through models/housing_steps
    assumes_households           whether an opening census of totals alone is taken to have no group quarters
    cells                        what moves its cells: `own_series`, `top_series` or `indicator`; nothing, if `carried`; or `unused`
    cells_go_beyond_age_and_sex  whether it keeps race, origin and residence
#}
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
        'follows_housing': false,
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

{# The study setting of a method that can move ages without an indicator of them. #}
{% macro ages_setting() %}
    {{ return([['cohorts'], 'null']) }}
{% endmacro %}

{# The study settings of a method that makes each year from the one before. #}
{% macro yearly_settings() %}
    {{ return({'series_from': ['date', 'null'], 'estimate_day': ['text', 'null'], 'ages': popest.ages_setting()}) }}
{% endmacro %}

{% macro by_census_persons_per_unit() %}
    {{ return('Housing unit method: new homes times the persons per unit of the census, plus group quarters.') }}
{% endmacro %}

{# What the methods that go through models/housing_steps declare alike. #}
{% macro housing_declaration() %}
    {{ return({
        'tables': {
            'studies': 'built_share',
            'census_counts': 'population group_quarters_population housing_units',
            'census_adjustments': 'first_applied_date household_population group_quarters_population housing_units',
            'postcensal_estimates': 'population group_quarters_population',
            'census_characteristics': 'sex age',
            'housing_changes': 'period_start structure',
            'annexations': 'housing_units household_population',
            'facility_counts': 'population',
            'area_overrides': '',
        },
        'settings': dict(
            dict(popest.housing_settings(source='all'), **popest.yearly_settings()), max_persons_per_unit=['amount', '6'],
            special_censuses=[['rebases', 'unused'], "'rebases'"], facility_gaps=popest.facility_gaps_setting()),
        'counts': {'household_population': 'opening', 'group_quarters_population': 'opening', 'housing_units': 'opening'},
        'controllable': ['population', 'household_population', 'group_quarters_population', 'housing_units'],
        'has_fiscal_years': true,
        'follows_housing': true,
        'uses_incorporations': true,
        'assumes_households': true,
        'uses': {
            'postcensal_estimates': {'rows': 'scope', 'measures': 'population household_population'},
            'census_adjustments': {'areas': 'any'},
            'facility_counts': {'kinds': 'group_quarters'},
        },
    }) }}
{% endmacro %}
