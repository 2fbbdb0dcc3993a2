models:
  - name: int_popest__maricopa_mag_1_forward
    description: >-
      Step 1: Q = (opening units + completions so far) times opening persons per dwelling.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: opening_count, description: "{{ doc('popest_opening_count') }}"}
      - {name: closing_count, description: "{{ doc('popest_closing_count') }}"}
      - {name: stock, description: "{{ doc('popest_stock') }}"}
      - {name: obstacle, description: "{{ doc('popest_obstacle') }}"}
      - {name: postcensal, description: "{{ doc('popest_postcensal') }}"}

  - name: int_popest__maricopa_mag_2_backward
    description: >-
      Step 2: R = (closing units - completions still to come) times closing persons per dwelling.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: opening_count, description: "{{ doc('popest_opening_count') }}"}
      - {name: closing_count, description: "{{ doc('popest_closing_count') }}"}
      - {name: stock, description: "{{ doc('popest_stock') }}"}
      - {name: obstacle, description: "{{ doc('popest_obstacle') }}"}
      - {name: postcensal, description: "{{ doc('popest_postcensal') }}"}

  - name: int_popest__maricopa_mag_3_forward_closed
    description: "Step 3: F = Q (PT/QT)^f."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__maricopa_mag_4_backward_closed
    description: "Step 4: B = R (P0/R0)^(1-f)."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__maricopa_mag_5_merged
    description: "Step 5: F (1-f) + B f."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__maricopa_mag_completions
    description: "Each place's two censuses, and its completions up to each July 1."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: opening_count, description: "{{ doc('popest_opening_count') }}"}
      - {name: opening_housing, description: "{{ doc('popest_opening_housing') }}"}
      - {name: closing_count, description: "{{ doc('popest_closing_count') }}"}
      - {name: closing_housing, description: "{{ doc('popest_closing_housing') }}"}
      - {name: completed, description: "{{ doc('popest_completed') }}"}
      - {name: all_completed, description: "{{ doc('popest_all_completed') }}"}

  - name: int_popest__maricopa_mag_results
    description: The steps in the shared shape. Step 6 is the shared benching.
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
      - {name: whole, description: "{{ doc('popest_whole') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}
