models:
  - name: chk_popest__cells
    description: Gaps, stray totals, unknown categories and regrouping in the characteristics.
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

  - name: chk_popest__censuses
    description: Missing, misdated and badly adjusted counts.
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

  - name: chk_popest__controls
    description: Controls that contradict each other or go unused.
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

  - name: chk_popest__figures
    description: Components that contradict their total, and figures that are counted twice.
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

  - name: chk_popest__geography
    description: Cycles, orphans and excess depth in the hierarchy, and boundary changes that lose people.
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

  - name: chk_popest__housing
    description: Housing changes, permits and facilities that would not be counted.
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

  - name: chk_popest__results
    description: Errors and warnings that show only in the results. Its rows are added to input_issues.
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
      - {name: is_reviewed, description: "{{ doc('popest_is_reviewed') }}"}
      - {name: review_reason, description: "{{ doc('popest_review_reason') }}"}
      - {name: build_id, description: "{{ doc('popest_build_id') }}"}

  - name: chk_popest__results_gate
    description: "The last gate before the marts: prints the warnings, and stops the build on any error."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: method, description: "{{ doc('popest_method') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, description: "{{ doc('popest_end_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: last_date, description: "{{ doc('popest_last_date') }}"}
      - {name: is_benched_to_controls, description: "{{ doc('popest_is_benched_to_controls') }}"}
      - {name: previous_study_id, description: "{{ doc('popest_previous_study_id') }}"}
      - {name: housing_source, description: "{{ doc('popest_housing_source') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: excluded_indicator, description: "{{ doc('popest_excluded_indicator') }}"}
      - {name: single_family_lag, description: "{{ doc('popest_single_family_lag') }}"}
      - {name: two_to_four_lag, description: "{{ doc('popest_two_to_four_lag') }}"}
      - {name: five_plus_lag, description: "{{ doc('popest_five_plus_lag') }}"}
      - {name: mobile_home_lag, description: "{{ doc('popest_mobile_home_lag') }}"}
      - {name: built_share, description: "{{ doc('popest_built_share') }}"}
      - {name: mobile_home_share, description: "{{ doc('popest_mobile_home_share') }}"}
      - {name: scholarship_share, description: "{{ doc('popest_scholarship_share') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
      - {name: place_threshold, description: "{{ doc('popest_place_threshold') }}"}
      - {name: multiracial_race, description: "{{ doc('popest_multiracial_race') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: chk_popest__rows
    description: Repeated rows, unknown studies and indicators, and dates out of order within a row.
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

  - name: chk_popest__series
    description: Gaps, jumps and short ends in the postcensal series.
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

  - name: chk_popest__totals
    description: Negative results, and controls with nobody to carry them. Its rows are added to input_issues.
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
      - {name: is_reviewed, description: "{{ doc('popest_is_reviewed') }}"}
      - {name: review_reason, description: "{{ doc('popest_review_reason') }}"}
      - {name: build_id, description: "{{ doc('popest_build_id') }}"}

  - name: chk_popest__totals_gate
    description: Stops the build if chk_popest__totals has errors; otherwise lists the studies.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}

  - name: chk_popest__unused
    description: Rows that seem meant for a study that does not use them.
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

  - name: chk_popest__values
    description: Cells that cannot be read for certain.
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

  - name: int_popest__checked_studies
    description: The gate of the input checks. It prints every error and stops the build, or else lists the studies for the methods to run.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: method, description: "{{ doc('popest_method') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, description: "{{ doc('popest_end_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: last_date, description: "{{ doc('popest_last_date') }}"}
      - {name: is_benched_to_controls, description: "{{ doc('popest_is_benched_to_controls') }}"}
      - {name: previous_study_id, description: "{{ doc('popest_previous_study_id') }}"}
      - {name: housing_source, description: "{{ doc('popest_housing_source') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: excluded_indicator, description: "{{ doc('popest_excluded_indicator') }}"}
      - {name: single_family_lag, description: "{{ doc('popest_single_family_lag') }}"}
      - {name: two_to_four_lag, description: "{{ doc('popest_two_to_four_lag') }}"}
      - {name: five_plus_lag, description: "{{ doc('popest_five_plus_lag') }}"}
      - {name: mobile_home_lag, description: "{{ doc('popest_mobile_home_lag') }}"}
      - {name: built_share, description: "{{ doc('popest_built_share') }}"}
      - {name: mobile_home_share, description: "{{ doc('popest_mobile_home_share') }}"}
      - {name: scholarship_share, description: "{{ doc('popest_scholarship_share') }}"}
      - {name: housing_weight, description: "{{ doc('popest_housing_weight') }}"}
      - {name: place_threshold, description: "{{ doc('popest_place_threshold') }}"}
      - {name: multiracial_race, description: "{{ doc('popest_multiracial_race') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
