models:
  - name: chk_popest__annexations
    description: "Annexations that name one area twice."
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

  - name: chk_popest__boundaries
    description: "Boundary changes that lose people, or count them twice."
    columns: *issue

  - name: chk_popest__stated_parents
    description: "Parents that area_changes names, and in which the area cannot have lain."
    columns: *issue

  - name: chk_popest__cell_gaps
    description: Areas and dates that lack their characteristics.
    columns: *issue

  - name: chk_popest__cell_labels
    description: "Stray totals, unknown categories and regrouping in the characteristics."
    columns: *issue

  - name: chk_popest__cell_sums
    description: "Postcensal characteristics that are far from their total, and a category that is the sum of the others."
    columns: *issue

  - name: chk_popest__cell_totals
    description: "Characteristics that do not add up to their census count or control."
    columns: *issue

  - name: chk_popest__counts
    description: "Misdated and badly adjusted counts, and parents that differ from their areas."
    columns: *issue

  - name: chk_popest__facilities
    description: "What is missing from the facilities' reports, or counted twice in them."
    columns: *issue

  - name: chk_popest__figures
    description: >-
      Components that contradict their total, and figures from more than one earlier study.
    columns: *issue

  - name: chk_popest__hierarchy
    description: >-
      Cycles, orphans and excess depth in the hierarchy, and counted areas that are in no study.
    columns: *issue

  - name: chk_popest__housing
    description: "The days of a study for which housing is not reported."
    columns: *issue

  - name: chk_popest__indicators
    description: "Indicators that no method or study knows."
    columns: *issue

  - name: chk_popest__inputs
    description: Every issue that the readers and the shared input checks found.
    columns: *issue

  - name: chk_popest__missing_counts
    description: Counts that a method needs and does not have.
    columns: *issue

  - name: chk_popest__moved_figures
    description: "Figures that a change of boundaries moved, or could not move back."
    columns: *issue

  - name: chk_popest__origins
    description: "What had to be assumed of the corrections that a figure rests on."
    columns: *issue

  - name: chk_popest__permits
    description: "Permit offices that match no area."
    columns: *issue

  - name: chk_popest__repeats
    description: Rows that repeat the key of another.
    columns: *issue

  - name: chk_popest__series_gaps
    description: Gaps and short ends in the postcensal series.
    columns: *issue

  - name: chk_popest__series_shape
    description: "Jumps in the postcensal series, and starts or ends that look wrong."
    columns: *issue

  - name: chk_popest__studies
    description: "Studies that are unknown, misdated, missing or of a method that is off."
    columns: *issue

  - name: chk_popest__values
    description: Cells that cannot be read for certain.
    columns: *issue

  - name: int_popest__checked_studies
    description: The studies that no input error touches. The methods see only these.
    columns:
      - {name: method, description: "{{ doc('popest_method') }}"}
      - {name: default_closure, description: "{{ doc('popest_trait') }}"}
      - {name: extension_months, description: "{{ doc('popest_trait') }}"}
      - {name: uses_censuses, description: "{{ doc('popest_trait') }}"}
      - {name: uses_incorporations, description: "{{ doc('popest_trait') }}"}
      - {name: components, description: "{{ doc('popest_trait') }}"}
      - {name: parent_series, description: "{{ doc('popest_trait') }}"}
      - {name: measures_share_dates, description: "{{ doc('popest_trait') }}"}
      - {name: controls, description: "{{ doc('popest_trait') }}"}
      - {name: expects_top_control, description: "{{ doc('popest_trait') }}"}
      - {name: has_overlapping_areas, description: "{{ doc('popest_trait') }}"}
      - {name: military_is_separate, description: "{{ doc('popest_trait') }}"}
      - {name: has_fiscal_years, description: "{{ doc('popest_trait') }}"}
      - {name: assumes_households, description: "{{ doc('popest_trait') }}"}
      - {name: cells, description: "{{ doc('popest_trait') }}"}
      - {name: cells_go_beyond_age_and_sex, description: "{{ doc('popest_trait') }}"}
      - {name: reads_series, description: "{{ doc('popest_reads') }}"}
      - {name: reads_postcensal, description: "{{ doc('popest_reads') }}"}
      - {name: corrects_throughout, description: "{{ doc('popest_corrects_throughout') }}"}
      - {name: reads_housing, description: "{{ doc('popest_reads') }}"}
      - {name: reads_annexations, description: "{{ doc('popest_reads') }}"}
      - {name: reads_facilities, description: "{{ doc('popest_reads') }}"}
      - {name: reads_indicators, description: "{{ doc('popest_reads') }}"}
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, description: "{{ doc('popest_end_date') }}"}
      - {name: last_date, description: "{{ doc('popest_last_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: is_postcensal, description: "Whether the study makes postcensal estimates, which a closing census only scores."}
      - {name: previous_study_id, description: "{{ doc('popest_previous_study_id') }}"}
      - {name: ranges_from, description: "The study whose errors give the ranges, if it is named."}
      - {name: nested_controls, description: "{{ doc('popest_nested_controls') }}"}
      - {name: housing_source, description: "{{ doc('popest_housing_source') }}"}
      - {name: single_family_lag, description: "{{ doc('popest_single_family_lag') }}"}
      - {name: two_to_four_lag, description: "{{ doc('popest_two_to_four_lag') }}"}
      - {name: five_plus_lag, description: "{{ doc('popest_five_plus_lag') }}"}
      - {name: mobile_home_lag, description: "{{ doc('popest_mobile_home_lag') }}"}
      - {name: built_share, description: "{{ doc('popest_built_share') }}"}
      - {name: mobile_home_share, description: "{{ doc('popest_mobile_home_share') }}"}
      - {name: special_censuses, description: "{{ doc('popest_special_censuses') }}"}
      - {name: scholarship_share, description: "{{ doc('popest_scholarship_share') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
      - {name: series_from, description: "The date that a postcensal series starts from, if the study chooses it."}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: excluded_indicator, description: "{{ doc('popest_excluded_indicator') }}"}
      - {name: place_threshold, description: "{{ doc('popest_place_threshold') }}"}
      - {name: multiracial_race, description: "{{ doc('popest_multiracial_race') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: link_priority, description: "{{ doc('popest_link_priority') }}"}
      - {name: series_kind, description: "{{ doc('popest_series_kind') }}"}
      - {name: takes_series, description: "{{ doc('popest_takes_series') }}"}
      - {name: is_implied, description: "{{ doc('popest_is_implied') }}"}
      - {name: reads_overrides, description: "{{ doc('popest_reads_overrides') }}"}
      - {name: estimate_day, description: "{{ doc('popest_estimate_day') }}"}
      - {name: max_persons_per_unit, description: "{{ doc('popest_max_persons_per_unit') }}"}
      - {name: top_id, description: "The top area, under the code that it has in the study."}
      - {name: takes_stock, description: "{{ doc('popest_takes_stock') }}"}
      - {name: missing_indicator, description: "{{ doc('popest_missing_indicator') }}"}
      - {name: facility_gaps, description: "{{ doc('popest_facility_gaps') }}"}
      - {name: follows_housing, description: "Whether its method goes through sections A and B."}
      - {name: moves_ages, description: "Whether its method can have ages by cohort."}
      - {name: ages, description: "cohorts, to estimate ages from the opening census and the one ten years before."}
      - {name: residuals, description: "Whether the indicator residual is added or unused."}

  - name: chk_popest__stock
    description: "Stocks that are missing, end too early, or begin far from the count."
    columns: *issue

  - name: chk_popest__facility_places
    description: "What the reports leave in doubt about where a facility is."
    columns: *issue

  - name: chk_popest__housing_rows
    description: "The rows of housing that may count the same units twice, or be of other days than they say."
    columns: *issue

  - name: chk_popest__merged_figures
    description: "A merged area's figures that lack one of its codes, or would have a share twice."
    columns: *issue

  - name: chk_popest__past_parents
    description: "The statements about boundaries that an earlier figure needs, and that are not given."
    columns: *issue

  - name: chk_popest__cohorts
    description: "What ages by cohort need of the two censuses."
    columns: *issue

  - name: chk_popest__starts
    description: "What is in doubt about where a series that is made year by year starts."
    columns: *issue
