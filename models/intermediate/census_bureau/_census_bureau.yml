models:
  - name: int_popest__census_bureau_cells
    description: The method's cells in the shared shape.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__census_bureau_controlled
    description: "Step 4, second half: the leaves' cells, raked to both margins and rounded so that both hold."
    columns:
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: rounds, description: "{{ doc('popest_rounds') }}"}
      - {name: gap, description: "{{ doc('popest_gap') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: rule_key, description: "{{ doc('popest_rule_key') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}

  - name: int_popest__census_bureau_group_quarters
    description: Group quarters cells on the straight line, scaled to the closed total of their type.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_top, description: "{{ doc('popest_is_top') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: control_slice_id, description: "{{ doc('popest_control_slice_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__census_bureau_leaf_cells
    description: "Step 4, first half: the leaves' cells, closed; after the census, its counts."
    columns:
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule_key, description: "{{ doc('popest_rule_key') }}"}

  - name: int_popest__census_bureau_leaf_margin
    description: "The row margin: each leaf's rounded total for each residence."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: area_key, description: "{{ doc('popest_area_key') }}"}
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: state_id, description: "{{ doc('popest_state_id') }}"}
      - {name: residence_group, description: "{{ doc('popest_residence_group') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: target, description: The whole number that the cells must add up to.}

  - name: int_popest__census_bureau_results
    description: "Steps 2 and 3: the leaves' totals, and the sum of the top area's cells that controls them."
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

  - name: int_popest__census_bureau_state_margin
    description: "After the census: the states' census cells, controlled both ways to their totals and the top area's cells."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: residence_group, description: "{{ doc('popest_residence_group') }}"}
      - {name: state_id, description: "{{ doc('popest_state_id') }}"}
      - {name: rounds, description: "{{ doc('popest_rounds') }}"}
      - {name: gap, description: "{{ doc('popest_gap') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}

  - name: int_popest__census_bureau_top_cells
    description: "Step 1: the top area's cells, closed; after the census, PT + Q - QT."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__census_bureau_top_margin
    description: "The column margin: the top area's cells, rounded to the same grand total."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: residence_group, description: "{{ doc('popest_residence_group') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__census_bureau_totals
    description: Totals closed by Q (P0/Q0)^(1-f) (PT/QT)^f, or the study's closure; after the census, PT Q / QT with group quarters held.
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
    description: Each leaf's group quarters by type, controlled to the top area's and rounded.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: residence, description: "{{ doc('popest_residence') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: closed, description: "{{ doc('popest_closed') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
