models:
  - name: int_popest__housing_unit_1_occupancy
    description: "Step 1: each place's occupancy on each date, and on the day of a special census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: ratio_date, description: "The special census that gives its persons per unit."}
      - {name: rate_date, description: "The day for which the rates hold."}
      - {name: is_known, description: "Whether the census says how many units were occupied."}
      - {name: lender_id, description: "The area above whose figures it takes."}
      - {name: first_occupancy, description: "The occupancy that the line starts from."}
      - {name: occupancy, description: "The share of units that are occupied."}

  - name: int_popest__housing_unit_2_household_size
    description: "Step 2: each place's persons per household on the same days."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: rate_date, description: "The day for which the rates hold."}
      - {name: is_known, description: "Whether the census says how many units were occupied."}
      - {name: occupancy, description: "The share of units that are occupied."}
      - {name: occupancy_from, description: "The area whose occupancy it follows."}
      - {name: household_size, description: "Persons per household."}
      - {name: size_from, description: "The area whose household size it follows."}
      - {name: surplus_at_census, description: "The same on the day of the census."}
      - {name: surplus, description: "What each unit holds beyond the persons per unit of step B.1."}

  - name: int_popest__housing_unit_3_changes
    description: "Step 3: what the rates add to each year's change in households."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: is_known, description: "Whether the census says how many units were occupied."}
      - {name: occupancy, description: "The share of units that are occupied."}
      - {name: occupancy_from, description: "The area whose occupancy it follows."}
      - {name: household_size, description: "Persons per household."}
      - {name: size_from, description: "The area whose household size it follows."}
      - {name: since_census, description: "The people that the rates have added since the census."}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: by_housing, description: "The people of new units, beyond step B.1's figure."}
      - {name: by_occupancy, description: "The year's change by occupancy."}
      - {name: by_household_size, description: "The year's change by household size."}

  - name: int_popest__housing_unit_4_households
    description: "Step 4: last year's households, plus the change in housing and in the rates."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "The place's county."}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: previous_households, description: "Its households the year before, under their controls."}
      - {name: previous_county_total, description: "Its county's population the year before."}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: recount, description: "What a special census found beyond the figure of its day."}
      - {name: control, description: "Null, since the method has no control of its own."}

  - name: int_popest__housing_unit_census_rates
    description: "Each area's occupancy and household size at the census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupancy, description: "The share of units that are occupied."}
      - {name: household_size, description: "Persons per household."}

  - name: int_popest__housing_unit_checks
    description: "What is wrong with the rates, or could be read in two ways."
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

  - name: int_popest__housing_unit_given_rates
    description: "The rows of housing_rates from the census on, for the study's own areas."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: rate_date, description: "The day for which the rates hold."}
      - {name: occupancy, description: "The share of units that are occupied."}
      - {name: household_size, description: "Persons per household."}
      - {name: has_conflict, description: "Whether occupancy and vacancy do not add up to 1."}
      - {name: is_vacancy, description: "Whether it was given as a vacancy."}
      - {name: pieces, description: "How many of the merged areas give the rates."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__housing_unit_ledger
    description: "What each place's figures are made of on each date, by cause."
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

  - name: int_popest__housing_unit_openings
    description: "What the first year is made from."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: previous_households, description: "Its households the year before, under their controls."}
      - {name: previous_county_total, description: "Its county's population the year before."}

  - name: int_popest__housing_unit_result_checks
    description: "The rates behind a start that it cannot take in."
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

  - name: int_popest__housing_unit_results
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
      - {name: warning, description: "{{ doc('popest_warning') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}

  - name: int_popest__housing_unit_starts
    description: "The figures that a series starts from, with what the rates now give beyond them."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "The place's county."}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: given_households, description: "The households that were given."}
      - {name: by_rates, description: "What the rates now give beyond those that the start was made with."}
      - {name: late_people, description: "The people that the start takes in."}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: control, description: "Null, since the method has no control of its own."}
      - {name: is_without_rates, description: "Whether the start is an export that was made without rates, which now matter."}

  - name: int_popest__housing_unit_studies
    description: "The studies that have passed the shared checks and the method's own."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
