models:
  - name: int_popest__components_1_flows
    description: "Step 1: each leaf's births, deaths and migration since the date before."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: births, description: "Births since the date before."}
      - {name: deaths, description: "Deaths since the date before."}
      - {name: domestic_migration, description: "Net moves within the country."}
      - {name: international_migration, description: "Net moves from abroad."}
      - {name: net_migration, description: "Net moves of both kinds, where neither is given."}
      - {name: migration_gap, description: "Net migration less its two kinds."}
      - {name: residual, description: "The change beyond the components."}
      - {name: change, description: "The components together; null if one is missing."}

  - name: int_popest__components_2_uncontrolled
    description: "Step 2: the census or the start, plus every change and correction since."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: births, description: "Births since the date before."}
      - {name: deaths, description: "Deaths since the date before."}
      - {name: domestic_migration, description: "Net moves within the country."}
      - {name: international_migration, description: "Net moves from abroad."}
      - {name: net_migration, description: "Net moves of both kinds, where neither is given."}
      - {name: migration_gap, description: "Net migration less its two kinds."}
      - {name: residual, description: "The change beyond the components."}
      - {name: change, description: "The components together."}
      - {name: given, description: "The figure that the series starts from."}
      - {name: base, description: "The count, with the corrections that the date has."}
      - {name: from_census, description: "The figure as a series from the census makes it, without controls."}
      - {name: has_every_year, description: "Whether every year since the census has its components."}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__components_3_controls
    description: "Step 3: what each control adds to each leaf."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: counted_on, description: "The day after which nothing earlier counts."}
      - {name: added, description: "What the control adds."}

  - name: int_popest__components_4_carried
    description: "Step 4: each year, with what the earlier controls added."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: is_first, description: "Whether it is the first date."}
      - {name: base, description: "The count, with the corrections that the date has."}
      - {name: correction, description: "The corrections first applied since the date before."}
      - {name: controlled, description: "What the control of the date before added."}
      - {name: births, description: "Births since the date before."}
      - {name: deaths, description: "Deaths since the date before."}
      - {name: domestic_migration, description: "Net moves within the country."}
      - {name: international_migration, description: "Net moves from abroad."}
      - {name: net_migration, description: "Net moves of both kinds, where neither is given."}
      - {name: residual, description: "The change beyond the components."}
      - {name: change, description: "The components together."}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__components_checks
    description: "What the years lack, and the rows that may be of other days."
    columns:
      - {name: severity, description: "{{ doc('popest_severity') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, description: "{{ doc('popest_issue_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: problem, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}
      - {name: issue_kind, description: "{{ doc('popest_issue_kind') }}"}
      - {name: cause, description: "{{ doc('popest_cause') }}"}

  - name: int_popest__components_earlier_controls
    description: "What the controls up to a start would have added to a series from the census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: counted_on, description: "The day after which nothing earlier counts."}
      - {name: added, description: "What the control adds."}

  - name: int_popest__components_ledger
    description: "What each leaf's population is made of on each date, by cause."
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

  - name: int_popest__components_result_checks
    description: "What is assumed of a start, or has changed behind it."
    columns:
      - {name: severity, description: "{{ doc('popest_severity') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: issue_date, description: "{{ doc('popest_issue_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: problem, description: "{{ doc('popest_problem') }}"}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}
      - {name: issue_kind, description: "{{ doc('popest_issue_kind') }}"}
      - {name: cause, description: "{{ doc('popest_cause') }}"}

  - name: int_popest__components_results
    description: "Every step, as estimate_steps lists it."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: step_number, description: "{{ doc('popest_step_number') }}"}
      - {name: step, description: "{{ doc('popest_step') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: role, description: "{{ doc('popest_role') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}

  - name: int_popest__components_scope
    description: "The indicators that the method reads."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: first_date, description: "The first day that is read."}
      - {name: last_date, description: "{{ doc('popest_last_date') }}"}
