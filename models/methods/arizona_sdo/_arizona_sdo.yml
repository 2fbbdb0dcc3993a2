models:
  - name: int_popest__arizona_sdo_1_postcensal
    description: "Step 1: the postcensal series."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: postcensal, description: "{{ doc('popest_postcensal') }}"}
      - {name: origin, description: "{{ doc('popest_rule') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: is_estimate_date, description: "{{ doc('popest_is_estimate_date') }}"}
      - {name: closure, description: "{{ doc('popest_closure') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: end_date, description: "{{ doc('popest_end_date') }}"}
      - {name: special_censuses, description: "{{ doc('popest_special_censuses') }}"}

  - name: int_popest__arizona_sdo_2_special_census
    description: "Step 2: Q (PS/QS)^f, where f runs to the area's own special census S."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__arizona_sdo_3_decade
    description: >-
      Step 3: step 2 up to the special census and the postcensal series after it, closed by Q
      (PT/QT)^f.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: is_leaf, description: "{{ doc('popest_is_leaf') }}"}
      - {name: is_estimate_date, description: "{{ doc('popest_is_estimate_date') }}"}
      - {name: share, description: "{{ doc('popest_f') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__arizona_sdo_results
    description: The steps in the shared shape. Step 4 is the shared benching.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: step_number, description: "{{ doc('popest_step_number') }}"}
      - {name: step, description: "{{ doc('popest_step') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: role, description: "{{ doc('popest_role') }}"}
      - {name: whole, description: "{{ doc('popest_whole') }}"}
      - {name: warning, description: "{{ doc('popest_warning') }}"}
