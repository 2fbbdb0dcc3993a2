models:
  - name: int_popest__arizona_oeo_age_shares
    description: Each county's shares of the four age groups, for each year that gives them.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: age_date, description: "The date of the rows that give the ages."}
      - {name: is_from_places, description: "Whether the ages are the sums of the county's places."}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: age_share, description: The age group's share of the county's population a year before.}

  - name: int_popest__arizona_oeo_c_composite
    description: "Steps C.1 and C.2: each age group's share a year before, and its indicator now over then."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: origin, description: "Words that say where the age shares come from; none for postcensal_characteristics."}
      - {name: age_share, description: "The age group's share of the county's population a year before."}
      - {name: indicator_ratio, description: "Step C.2: the indicator now over the indicator a year before."}

  - name: int_popest__arizona_oeo_c_counties
    description: "Each county's growth by the composite, and its late adjustments."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: ratio, description: "This year's composite over last year's total."}
      - {name: late_population, description: "The people of the adjustments first applied in this year."}

  - name: int_popest__arizona_oeo_d_control
    description: >-
      Steps B.6 and C.3 to D.2, each year from the one before: each place's uncontrolled households,
      beside its county's control, an average of the two methods.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: previous_county_total, description: "The county's population on the previous date."}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
      - {name: county_quarters, description: "Step A.5: the county's group quarters population."}
      - {name: by_housing, description: "Step B.7: the places' uncontrolled household population."}
      - {name: composite, description: "Step C.3: the sum of the four age groups."}
      - {name: adjusted_composite, description: "Step C.4: the composite plus adjustments first applied to this estimate."}
      - {name: by_composite, description: "Step D.1: the adjusted composite less group quarters."}
      - {name: control, description: "Step D.2: the weighted average of by_housing and by_composite. Null without a composite."}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: previous_households, description: "The household population on the previous date, under its controls."}
      - {name: recount, description: "What a special census found in households, beyond the figure of its day."}

  - name: int_popest__arizona_oeo_checks
    description: "Ages and indicators that are missing or unusable."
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

  - name: int_popest__arizona_oeo_indicators
    description: >-
      Each indicator for each year that the composite needs; null where it is missing.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: weight, description: What the indicator is multiplied by.}
      - {name: year_end, description: The last day of the twelve months that the value is taken from.}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: reports, description: How many rows fall in the year.}
      - {name: latest_date, description: "The date of the value that is taken, for an indicator that is not summed."}

  - name: int_popest__arizona_oeo_scope
    description: >-
      The rows of earlier estimates, ages, facilities and indicators that the method reads.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "The indicator or kind of facility, if only one is read."}
      - {name: first_date, description: "The first date that is read."}
      - {name: last_date, description: "The last date that is read."}

  - name: int_popest__arizona_oeo_readings
    description: "Each age group's indicator on each date, with those that a county borrows."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: reading, description: "The sum of the group's indicators. Null if one is missing and cannot be borrowed."}
      - {name: missing_indicator, description: "{{ doc('popest_missing_indicator') }}"}
      - {name: lender_id, description: "{{ doc('popest_lender_id') }}"}

  - name: int_popest__arizona_oeo_openings
    description: "What the first year is made from: the census, or the start under the controls of its date."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: year_number, description: "{{ doc('popest_year_number') }}"}
      - {name: previous_households, description: "The household population on the previous date, under its controls."}
      - {name: previous_county_total, description: "The county's population on the previous date."}

  - name: int_popest__arizona_oeo_ledger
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

  - name: int_popest__arizona_oeo_results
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

  - name: int_popest__arizona_oeo_studies
    description: "The studies that have passed the shared checks and the method's own."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
