models:
  - name: int_popest__alaska_dolwd_1_initial
    description: >-
      Step 1: census over census-year applicants, times applicants now, all less military and group
      quarters.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: within_area_id, description: "{{ doc('popest_within_area_id') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: census, description: The adjusted count less military and group quarters.}
      - {name: eligible, description: The indicator less those excluded.}
      - {name: census_eligible, description: "The indicator less those excluded, in the census year."}
      - {name: initial_estimate, description: "{{ doc('popest_initial_estimate') }}"}
      - {name: is_held, description: Whether the count is held for want of applicants in the census year.}
      - {name: lender_id, description: "{{ doc('popest_lender_id') }}"}

  - name: int_popest__alaska_dolwd_2_controlled
    description: >-
      Step 2: the initial estimates scaled to the state, less its military and group quarters.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: initial_estimate, description: "{{ doc('popest_initial_estimate') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__alaska_dolwd_3_final
    description: "Step 3: the controlled estimate plus group quarters and military."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: is_benched, description: "Whether a control has scaled its group quarters or military."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_uncontrolled, description: "{{ doc('popest_group_quarters_uncontrolled') }}"}
      - {name: military_uncontrolled, description: "{{ doc('popest_military_uncontrolled') }}"}

  - name: int_popest__alaska_dolwd_applicants
    description: >-
      Each area's census figures and indicator for each estimate date; null where it is missing.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: within_area_id, description: "{{ doc('popest_within_area_id') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: excluded_indicator, description: "{{ doc('popest_excluded_indicator') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: applicants, description: "{{ doc('popest_applicants') }}"}
      - {name: excluded, description: "{{ doc('popest_excluded') }}"}
      - {name: eligible, description: "The applicants less the excluded. Null if either is needed and missing."}
      - {name: is_repeated, description: "{{ doc('popest_is_repeated') }}"}
      - {name: needs_excluded, description: "{{ doc('popest_needs_excluded') }}"}
      - {name: missing_indicator, description: "{{ doc('popest_missing_indicator') }}"}
      - {name: is_summed, description: "{{ doc('popest_indicator_is_summed') }}"}

  - name: int_popest__alaska_dolwd_areas
    description: >-
      The areas of each study, with their census figures and the part that each plays.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: within_area_id, description: "{{ doc('popest_within_area_id') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}
      - {name: is_state, description: Whether this is a top area with areas beneath it.}
      - {name: is_borough, description: "Whether the area is a child of the top area, or the only area."}
      - {name: takes_the_ratio, description: Whether the area is estimated from its own indicator.}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}

  - name: int_popest__alaska_dolwd_cell_applicants
    description: Each area's count and indicator by age and sex.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: is_borough, description: "{{ doc('popest_is_borough') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: census, description: "{{ doc('popest_census') }}"}
      - {name: applicants, description: "{{ doc('popest_applicants') }}"}
      - {name: missing_indicator, description: "{{ doc('popest_missing_indicator') }}"}

  - name: int_popest__alaska_dolwd_cell_warnings
    description: The cells whose count is held.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: check_name, description: "{{ doc('popest_check_name') }}"}
      - {name: warning, description: "What is said of the cell."}
      - {name: remedy, description: "{{ doc('popest_remedy') }}"}

  - name: int_popest__alaska_dolwd_census_checks
    description: "Faults of the counts, and of the special areas' parts."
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

  - name: int_popest__alaska_dolwd_checks
    description: The checks of the method's inputs together.
    columns: *issue

  - name: int_popest__alaska_dolwd_combined_race_shares
    description: >-
      In combination: the Bureau's in combination / alone, times Alaska's alone. Bridged: the mean
      of bridged / alone and bridged / in combination, each times Alaska's. Both as shares of the
      age and sex.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: has_in_combination, description: Whether figures alone or in combination were supplied.}
      - {name: has_bridged, description: Whether bridged figures were supplied.}
      - {name: in_combination, description: "The share of the age and sex that is of this race, alone or in combination."}
      - {name: assigned, description: The share of the age and sex that bridging moves to this race from the multiracial.}

  - name: int_popest__alaska_dolwd_controls
    description: >-
      Each control, less military and group quarters.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: left_out, description: "The military and group quarters in the area."}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__alaska_dolwd_facilities
    description: "Group quarters and military: the census plus the change in facilities."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: is_benched, description: "Whether a control has scaled its group quarters or military."}
      - {name: group_quarters_uncontrolled, description: "{{ doc('popest_group_quarters_uncontrolled') }}"}
      - {name: military_uncontrolled, description: "{{ doc('popest_military_uncontrolled') }}"}

  - name: int_popest__alaska_dolwd_indicator_checks
    description: "Indicators that are missing, repeated or smaller than their part."
    columns: *issue

  - name: int_popest__alaska_dolwd_ledger
    description: "What each area's figures are made of on each date, by cause."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cause, description: "`base`, or a cause of change."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: special_census_date, description: "{{ doc('popest_special_census_date') }}"}

  - name: int_popest__alaska_dolwd_race_checks
    description: Figures by race that are missing or do not fit together.
    columns: *issue

  - name: int_popest__alaska_dolwd_race_groups
    description: The ages and sexes common to the figures by race and Alaska's own.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: common_sex, description: "The sex, if all inputs give it."}
      - {name: common_age, description: The age group that all inputs can give.}

  - name: int_popest__alaska_dolwd_race_rows
    description: The Bureau's and NCHS's figures by race that each study uses.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: tabulation, description: "{{ doc('popest_tabulation') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: is_multiracial, description: "{{ doc('popest_is_multiracial') }}"}

  - name: int_popest__alaska_dolwd_race_shares
    description: "Race alone and origin: the Bureau's share of each age and sex."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: is_multiracial, description: "{{ doc('popest_is_multiracial') }}"}
      - {name: bureau, description: The Census Bureau's figure for the race alone.}
      - {name: is_borrowed, description: "Whether the races are those of the whole area, for want of any in this age and sex."}
      - {name: share, description: The race and origin's share of the age and sex.}

  - name: int_popest__alaska_dolwd_race_sources
    description: "The federal figures by race, on that common grouping."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: tabulation, description: "{{ doc('popest_tabulation') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: is_multiracial, description: "{{ doc('popest_is_multiracial') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}

  - name: int_popest__alaska_dolwd_result_checks
    description: "State controls that are too low, or move the estimates far."
    columns: *issue

  - name: int_popest__alaska_dolwd_results
    description: "The steps for totals, in the shared shape."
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

  - name: int_popest__alaska_dolwd_scope
    description: >-
      The rows of the indicators, counts by age and sex and races that the method reads.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "The indicator, if only one is read."}
      - {name: first_date, description: "The first date that is read."}
      - {name: last_date, description: "The last date that is read."}

  - name: int_popest__alaska_dolwd_special_areas
    description: >-
      Each part of a special area: its share of the whole at the census, times the whole's estimate.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: whole_area_id, description: The area that the part lies in.}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__alaska_dolwd_studies
    description: The studies that passed the shared checks and the method's own.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: place_threshold, description: "{{ doc('popest_place_threshold') }}"}

  - name: int_popest__alaska_dolwd_unscaled_cells
    description: "Age and sex: the census ratio for each cell."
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
      - {name: is_held, description: "Whether it had people but no applicants in the census year."}

  - name: int_popest__alaska_dolwd_borrowed_ratios
    description: "The ratio that an area without its indicator takes from the others under its parent."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: ratio, description: "{{ doc('popest_borrowed_ratio') }}"}
      - {name: lender_id, description: "{{ doc('popest_lender_id') }}"}

  - name: int_popest__alaska_dolwd_borrowed_cell_ratios
    description: "The ratio that a borough's cell without its indicator takes from the other boroughs."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: ratio, description: "{{ doc('popest_borrowed_ratio') }}"}
      - {name: lender_id, description: "{{ doc('popest_lender_id') }}"}
