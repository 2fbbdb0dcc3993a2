models:
  - name: chk_popest__control_effects
    description: "Controls that move figures far, cover only some dates, or meet no estimate."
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

  - name: chk_popest__households
    description: Implausible household sizes and occupancy.
    columns: *issue

  - name: chk_popest__issues
    description: "Every issue of every stage, with the user's reviews."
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

  - name: chk_popest__races
    description: "Races that are borrowed, or cannot carry their total."
    columns: *issue

  - name: chk_popest__raking
    description: Tables that could not be raked or rounded.
    columns: *issue

  - name: chk_popest__scaled_cells
    description: "Cells that lack their indicator, are held, or cannot carry their total."
    columns: *issue

  - name: chk_popest__steps
    description: "Fallbacks that a method used, and large errors of closure."
    columns: *issue
