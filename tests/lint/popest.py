"""Stands in for popest's macros while sqlfluff reads the SQL around them. Any that is not named here gives an expression."""

_QUERIES = """
    ancestors bench bench_households bench_measures bench_quarters bench_study bench_totals close_series common_ages control_job
    control_two_way controlled_year declared_measures declared_methods declared_uses each_cause empty_mart failed_tables
    follow_changes from_methods
    holding_controls input_rows input_shape largest_remainder no_rows number_rows parents_ratio rake reading_weights round_hierarchy
    round_two_way settle_quarters stage_cells stage_dictionary stage_input study_rows study_table test_unique_key unconserved
    carried_entries component_entries component_sums doubtful_corrections household_parts household_steps households_of_year
    opening_households population_parts rate_on_days
    unknown_columns unsummed with_corrections with_origins with_rest
"""
_TABLE = {"columns": {"area_id": "area!"}, "key": ["area_id"], "part": "cells"}
_METHODS = {"one": {"indicators": ["births"], "agency_files": "closed", "series": {}, "settings": {"rule": [["kept"], "null"]}}}
_READING = {"severity": "info", "check": "inferred", "once": True, "problem": "", "remedy": ""}

_RESULTS = {
    **dict.fromkeys(_QUERIES.split(), "select 1 as one"),
    **dict.fromkeys(["announce_example", "gate", "start_build", "stop_early"], ""),
    **dict.fromkeys(["each_measure", "each_rule"], "(select 1 as one)"),
    **dict.fromkeys(["beside", "ref_or_empty", "stored_input"], "stored"),
    **dict.fromkeys(["asked_if", "by_depth", "by_measure", "issue", "location", "settings_with_defaults"], "1 as one"),
    **dict.fromkeys(["type_double", "type_of"], "double"),
    "named_tables": ["areas", "studies"],
    "numbers_below": "range(1)",
    "methods": _METHODS,
    "chosen_methods": _METHODS,
    "cell_tables": ["census", "postcensal"],
    "characteristics": ["sex", "age"],
    "choices": {"closure": {"words": ["additive"]}},
    "date_forms": {"middle": "mid", "split": "fy", "fiscal": "fy"},
    "county_words": ["county"],
    "figure_tables": {"census": ["census_counts", "census_date", "kind"], "published": ["published_estimates", "estimate_date", "''"]},
    "ledger_measures": {"population": "population_change", "housing_units": "housing_units_change"},
    "demographic_components": {"births": 1},
    "moving_causes": ["annexation"],
    "explaining_causes": ["annexation"],
    "measures": ["population", "housing_units"],
    "raw_input": {"relation": "stored"},
    "readings": {"bracketed": _READING},
    "result_marts": ["dim_areas", "dim_studies"],
    "staged_tables": {"areas": _TABLE, "indicators": _TABLE},
    "study_settings": ["indicator"],
    "two_way_job": {"rows": "job_rows", "columns": "job_columns"},
}


def year_by_year(caller, **_):
    return caller("select 1 as one")


def rebase_in_turn(caller, **_):
    return caller()


def stored_part(_name, caller):
    return caller()


def __getattr__(name):
    if name.startswith("_"):
        raise AttributeError(name)
    return lambda *_, **__: _RESULTS.get(name, "1")
