models:
  - name: int_popest__puerto_rico_cell_checks
    description: Cells of the top area that no leaf can carry.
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

  - name: int_popest__puerto_rico_cells
    description: "Step 2: each leaf's straight line, scaled to the top area by age and sex."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: on_line, description: The straight line between the two censuses.}

  - name: int_popest__puerto_rico_results
    description: "The sums of the cells, in the shared shape."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: step_number, description: "{{ doc('popest_step_number') }}"}
      - {name: step, description: "{{ doc('popest_step') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: role, description: "{{ doc('popest_role') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}

  - name: int_popest__puerto_rico_series
    description: "Each area's cells on each date, beside Q and the two censuses."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: control_slice_id, description: "{{ doc('popest_control_slice_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: q, description: "{{ doc('popest_postcensal') }}"}
      - {name: f, description: "{{ doc('popest_f') }}"}
      - {name: p0, description: "{{ doc('popest_opening_count') }}"}
      - {name: q0, description: "{{ doc('popest_opening_postcensal') }}"}
      - {name: p1, description: "{{ doc('popest_closing_count') }}"}
      - {name: q1, description: "{{ doc('popest_closing_postcensal') }}"}

  - name: int_popest__puerto_rico_top_margin
    description: >-
      Step 1: the top area by age and sex, closed by Das Gupta; after the census, PT + Q - QT.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: closed, description: "{{ doc('popest_closed') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
