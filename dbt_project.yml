name: popest
version: "0.4.0"
config-version: 2
require-dbt-version: [">=1.11.0", "<2.0.0"]
profile: popest

test-paths: [tests/data]
# The overview would replace the landing page of a project that installs popest, so only popest's own profile loads it.
docs-paths: [models, "{{ 'docs/dbt' if target.profile_name == 'popest' else 'macros' }}"]
clean-targets: [target, logs]

flags:
  send_anonymous_usage_stats: false
  validate_macro_args: true  # as dbt 1.12 does unasked
  # Selecting one method must not pull in tests of marts that it does not build.
  indirect_selection: buildable

# Data flows through the folders in this order. In popest's own database the schemas lose their prefix.
# A model that `popest_watches` checks or accounts for the others, or is a side lookup. dbt docs draws no edge from it to a calculation.
models:
  popest:
    +materialized: popest_table
    +schema: popest_intermediate
    +group: popest_internal
    +post-hook:
      - {sql: "{{ popest.finish_plain_table(true) }}", transaction: true}
      - {sql: "{{ popest.finish_plain_table(false) }}", transaction: false}
    staging:
      +schema: popest_staging
      +docs: {node_color: seagreen}
      stg_popest__input_files: &watches
        +meta: {popest_watches: true}
      shapes: *watches
      stg_popest__area_aliases: *watches
      stg_popest__area_spellings: *watches
      stg_popest__namesakes: *watches
      stg_popest__cell_labels: *watches
      stg_popest__cell_places: *watches
    studies:
      int_popest__input_rows: *watches
      boundaries: *watches
      parents:
        int_popest__leaf_people: *watches
        int_popest__parent_amounts: *watches
      int_popest__ancestors: *watches
      int_popest__estimate_days: *watches
      int_popest__figure_bases: *watches
      cells:
        int_popest__cell_sums: *watches
      facilities:
        int_popest__facility_dates: *watches
    input_checks:
      +schema: popest_checks
    housing_steps:
      +docs: {node_color: sienna}
      int_popest__housing_b_controls: *watches
      int_popest__housing_places: *watches
      int_popest__housing_starts: *watches
    methods:
      +docs: {node_color: sienna}
    usage: *watches
    result_checks:
      +schema: popest_checks
    marts:
      +schema: popest_marts
      +docs: {node_color: slateblue}
      +materialized: "{{ 'popest_table' if target.type == 'postgres' or var('popest_stored_tables', none) is not none else 'table' }}"
      +access: public
      +group: popest_marts
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
      +pre-hook: "{{ popest.require_gate() }}"
      population_by_characteristic:
        +materialized: "{{ 'popest_keyed_view' if target.type in ('duckdb', 'postgres') else 'table' }}"
      input_issues: *watches
      input_usage: *watches
      last_build: *watches
      build_status:
        <<: *watches
        +materialized: "{{ 'popest_lasting_view' if target.type == 'postgres' else 'view' }}"
      chk_popest__gate:
        +schema: popest_checks
        +materialized: popest_table
        +access: protected
        +group: popest_internal
        +contract: {enforced: false}
        +persist_docs: {relation: false, columns: false}

seeds:
  popest:
    +schema: popest_example
    +full_refresh: true  # otherwise a seed is loaded by position into the columns that it had last time
