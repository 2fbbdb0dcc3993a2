models:
  - name: int_popest__census_bureau_cell_checks
    description: Types of group quarters that no leaf can carry.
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

  - name: int_popest__census_bureau_cell_series
    description: "Each area's cells on each date, beside Q and the two censuses."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: control_slice_id, description: "{{ doc('popest_control_slice_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: is_type_total, description: "{{ doc('popest_is_type_total') }}"}
      - {name: q, description: "{{ doc('popest_postcensal') }}"}
      - {name: f, description: "{{ doc('popest_f') }}"}
      - {name: p0, description: "{{ doc('popest_opening_count') }}"}
      - {name: q0, description: "{{ doc('popest_opening_postcensal') }}"}
      - {name: p1, description: "{{ doc('popest_closing_count') }}"}
      - {name: q1, description: "{{ doc('popest_closing_postcensal') }}"}

  - name: int_popest__census_bureau_cell_sums
    description: >-
      Step 2: the sum of the top area's cells; and the leaves' group quarters as sums of their
      types.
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

  - name: int_popest__census_bureau_closed_types
    description: "Each area's group quarters of each type, closed."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: type_total, description: "The closed total of the type."}
      - {name: was_counted, description: "Whether the straight line between the censuses has anybody in the type."}
      - {name: has_postcensal_cells, description: "Whether the series gives the type by every characteristic."}

  - name: int_popest__census_bureau_group_quarters
    description: >-
      Group quarters cells on the straight line, scaled to the closed total of their type.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: control_slice_id, description: "{{ doc('popest_control_slice_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__census_bureau_leaf_cells
    description: >-
      Step 4: the leaves' cells, closed; after the census, its counts. The shared two-way control
      fits them to the margins.
    columns:
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule_key, description: "{{ doc('popest_rule_key') }}"}

  - name: int_popest__census_bureau_results
    description: "The steps for totals, in the shared shape."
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

  - name: int_popest__census_bureau_top_cells
    description: "Step 1: the top area's cells, closed; after the census, PT + Q - QT."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__census_bureau_totals
    description: >-
      Totals closed by Q (P0/Q0)^(1-f) (PT/QT)^f, or the study's closure; after the census, PT Q /
      QT with group quarters held.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: is_estimate_date, description: "{{ doc('popest_is_estimate_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__census_bureau_type_totals
    description: "Each leaf's group quarters by type, controlled to the top area's and rounded."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: closed, description: "{{ doc('popest_closed') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
