models:
  - name: int_popest__washington_ofm_1_closed
    description: >-
      Housing units, occupied units and group quarters: Q (r0 (1-f) + rT f) with r = P/Q, from count
      to count, f in years.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_estimate_date, description: "{{ doc('popest_is_estimate_date') }}"}
      - {name: postcensal, description: "{{ doc('popest_postcensal') }}"}
      - {name: origin, description: Where the postcensal figure came from.}
      - {name: opening_date, description: "{{ doc('popest_opening_date') }}"}
      - {name: opening_count, description: "{{ doc('popest_opening_count') }}"}
      - {name: closing_date, description: "{{ doc('popest_closing_date') }}"}
      - {name: closing_count, description: "{{ doc('popest_closing_count') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__washington_ofm_2_household_size
    description: Household size on the straight line from count to count.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_estimate_date, description: "{{ doc('popest_is_estimate_date') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: household_size, description: People per occupied unit.}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__washington_ofm_3_population
    description: >-
      Occupied units times household size, plus group quarters; and the occupancy rate.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_estimate_date, description: "{{ doc('popest_is_estimate_date') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: household_size, description: "Persons per household, on the straight line."}
      - {name: group_quarters, description: "Its closed group quarters."}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: occupancy_rate, description: "{{ doc('popest_occupancy_rate') }}"}

  - name: int_popest__washington_ofm_4_special_census
    description: >-
      Step 5. The figures of a special census, on the estimate date of its year.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}

  - name: int_popest__washington_ofm_census_checks
    description: "Counts with people in households but no occupied units."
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

  - name: int_popest__washington_ofm_checks
    description: The method's checks together.
    columns: *issue

  - name: int_popest__washington_ofm_city_checks
    description: "New cities whose people seem to be counted in another area too."
    columns: *issue

  - name: int_popest__washington_ofm_results
    description: The steps in the shared shape.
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
      - {name: warning, description: "{{ doc('popest_warning') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}

  - name: int_popest__washington_ofm_scope
    description: >-
      The counts that the method reads.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "The indicator, if only one is read."}
      - {name: first_date, description: "The first date that is read."}
      - {name: last_date, description: "The last date that is read."}
