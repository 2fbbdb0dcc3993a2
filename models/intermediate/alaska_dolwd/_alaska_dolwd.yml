models:
  - name: int_popest__alaska_dolwd_1_initial
    description: "Step 1: census over census-year applicants, times applicants now, all less military and group quarters."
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
      - {name: is_repeated, description: "{{ doc('popest_is_repeated') }}"}
      - {name: needs_excluded, description: "{{ doc('popest_needs_excluded') }}"}
      - {name: census, description: The adjusted count less military and group quarters.}
      - {name: eligible, description: The indicator less those excluded.}
      - {name: census_eligible, description: "The indicator less those excluded, in the census year."}
      - {name: initial_estimate, description: "{{ doc('popest_initial_estimate') }}"}
      - {name: is_held, description: Whether the count is held for want of applicants in the census year.}

  - name: int_popest__alaska_dolwd_2_controlled
    description: "Step 2: the initial estimates scaled to the state, less its military and group quarters."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: is_controlled, description: "{{ doc('popest_is_controlled') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__alaska_dolwd_3_final
    description: "Step 3: the controlled estimate plus group quarters and military."
    columns:
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: group_quarters_warning, description: "{{ doc('popest_group_quarters_warning') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: military_warning, description: "{{ doc('popest_military_warning') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}
      - {name: is_controlled, description: "{{ doc('popest_is_controlled') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}

  - name: int_popest__alaska_dolwd_applicants
    description: Each area's census figures and indicator for each estimate date; null where it is missing.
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
      - {name: is_repeated, description: "{{ doc('popest_is_repeated') }}"}
      - {name: needs_excluded, description: "{{ doc('popest_needs_excluded') }}"}

  - name: int_popest__alaska_dolwd_cell_applicants
    description: The same by age and sex.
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

  - name: int_popest__alaska_dolwd_cells
    description: "Age and sex: the census ratio for each cell, scaled to the area's estimate."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: initial_estimate, description: "{{ doc('popest_initial_estimate') }}"}
      - {name: applicants, description: "{{ doc('popest_applicants') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: is_borough, description: "{{ doc('popest_is_borough') }}"}

  - name: int_popest__alaska_dolwd_checks
    description: What the method needs and does not have.
    columns:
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

  - name: int_popest__alaska_dolwd_facilities
    description: "Group quarters and military: the census plus the change in facilities."
    columns:
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: group_quarters_warning, description: "{{ doc('popest_group_quarters_warning') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: military_warning, description: "{{ doc('popest_military_warning') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_overlay, description: "{{ doc('popest_is_overlay') }}"}

  - name: int_popest__alaska_dolwd_race_alone
    description: "Race alone and origin: the Bureau's shares, times Alaska's estimate for the age and sex."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: is_multiracial, description: "{{ doc('popest_is_multiracial') }}"}
      - {name: is_borrowed, description: "Whether the races are those of the whole area, for want of any in this age and sex."}
      - {name: total, description: Alaska's rounded estimate for the age and sex.}
      - {name: bureau, description: The Census Bureau's figure for the race alone.}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}

  - name: int_popest__alaska_dolwd_race_combined
    description: "In combination: Bureau's in combination / alone, times Alaska's alone. Bridged: the mean of bridged / alone and bridged / in combination, each times Alaska's. Both then made consistent."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: has_in_combination, description: Whether figures alone or in combination were supplied.}
      - {name: has_bridged, description: Whether bridged figures were supplied.}
      - {name: in_combination, description: "Population of the race alone or in combination, unrounded."}
      - {name: whole_in_combination, description: "Population of the race alone or in combination, rounded."}
      - {name: bridged, description: "Bridged-race population, unrounded."}
      - {name: whole_bridged, description: "Bridged-race population, rounded."}

  - name: int_popest__alaska_dolwd_race_groups
    description: The ages and sexes common to those figures and Alaska's own.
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
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: tabulation, description: "{{ doc('popest_tabulation') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: is_replaced, description: "{{ doc('popest_is_replaced') }}"}
      - {name: is_multiracial, description: "{{ doc('popest_is_multiracial') }}"}

  - name: int_popest__alaska_dolwd_race_sources
    description: The federal figures on that grouping.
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

  - name: int_popest__alaska_dolwd_results
    description: The steps for totals, in the shared shape.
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

  - name: int_popest__alaska_dolwd_special_areas
    description: "Each part of a special area: its share of the whole at the census, times the whole's estimate."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: whole_area_id, description: The area that the part lies in.}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
