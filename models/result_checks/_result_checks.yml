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

  - name: chk_popest__issues
    description: >-
      Every issue: each fault once, with its areas named and its review.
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
      - {name: occurrences, description: "{{ doc('popest_occurrences') }}"}

  - name: chk_popest__links
    description: "Studies that compete for a date, and steps and breaks in the linked series."
    columns: *issue

  - name: chk_popest__raking
    description: >-
      Cells that cannot meet the user's controls, and tables too sparse for the margins that popest
      derived.
    columns: *issue

  - name: chk_popest__rows
    description: >-
      Rows that a study was meant to use and does not, and used rows that are incomplete or overlap.
    columns: *issue

  - name: chk_popest__scaled_cells
    description: "Cells and races that lack their indicator, are held or borrowed, or cannot carry their total."
    columns: *issue

  - name: chk_popest__steps
    description: "Fallbacks that a method used, and large errors of closure."
    columns: *issue

  - name: chk_popest__totals
    description: >-
      Rounded totals that miss a control, a count or a sum, people who are lost, and figures that
      are implausible.
    columns: *issue

  - name: int_popest__row_usage
    description: >-
      Each input row that is meant for a study, with the reason if the study does not use it.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: row_key, description: "{{ doc('popest_row_key') }}"}
      - {name: row_count, description: "{{ doc('popest_row_count') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: row_date, description: "{{ doc('popest_row_date') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: names_study, description: "Whether the row gives the study's id."}
      - {name: is_from_elsewhere, description: "Whether it is an agency's row or an exported mart's."}
      - {name: is_in_study, description: "Whether its date is within the study."}
      - {name: unread_columns, description: "The measures that it gives and the study does not read."}
      - {name: reason, description: "Why it is not used. Null if it is."}
