models:
  - name: int_popest__bench_checks
    description: "Series that have no control to be benched to."
    columns: &issue
      - {name: severity, description: "{{ doc('popest_severity') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, description: "{{ doc('popest_issue_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: value, description: "{{ doc('popest_issue_value') }}"}
      - {name: problem, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}
      - {name: issue_kind, description: "{{ doc('popest_issue_kind') }}"}
      - {name: cause, description: "{{ doc('popest_cause') }}"}

  - name: int_popest__bench_results
    description: "The existing series, unchanged, for the shared benching to scale."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: step_number, description: "{{ doc('popest_step_number') }}"}
      - {name: step, description: "{{ doc('popest_step') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: role, description: "{{ doc('popest_role') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}

  - name: int_popest__bench_unscaled_cells
    description: The existing cells of the leaves, unchanged.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: is_summed_upwards, description: Whether the cell is added into the areas above.}
      - {name: minimum_total, description: The cells are kept only if the area's last estimate reaches this.}
      - {name: race_sex, description: The sex under which the cell is split by race.}
      - {name: race_age, description: The age group under which the cell is split by race.}

  - name: int_popest__bench_flows
    description: "The components of a carried series, and its residual."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: opening, description: "The first date's whole figure, and else 0."}
      - {name: births, description: "Births since the date before."}
      - {name: deaths, description: "Deaths since the date before."}
      - {name: domestic_migration, description: "Net moves within the country."}
      - {name: international_migration, description: "Net moves from abroad."}
      - {name: net_migration, description: "Net moves of both kinds, where neither is given."}
      - {name: residual, description: "The change beyond the components."}

  - name: int_popest__bench_ledger
    description: "What a carried series is made of on each date, by cause."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cause, description: "{{ doc('popest_cause') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: special_census_date, description: "{{ doc('popest_special_census_date') }}"}

  - name: int_popest__bench_scope
    description: "The components that account for a carried series."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: first_date, description: "The first day that is read."}
      - {name: last_date, description: "{{ doc('popest_last_date') }}"}
