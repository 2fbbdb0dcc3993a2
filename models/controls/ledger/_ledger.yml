models:
  - name: int_popest__ledger
    description: "The entries by which each area changed since its previous date."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cause, description: "{{ doc('popest_change_cause') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__ledger_figures
    description: "Each figure that the ledger follows, beside the sum of its parts and the base that it rests on."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: has_own_parts, description: "Whether the method estimates the area itself, and it is no sum."}
      - {name: sum_of_parts, description: "What the parts of the figure add up to."}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: base, description: "The census count with the corrections that the figure has."}
      - {name: special_census_date, description: "{{ doc('popest_special_census_date') }}"}
      - {name: previous_date, description: "{{ doc('popest_previous_date') }}"}
      - {name: change, description: "The rounded figure less that of the previous date."}

  - name: int_popest__ledger_parts
    description: "What each figure of a postcensal study is made of, by cause: the method's parts, and what the controls added."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: cause, description: "`base`, or a cause of change."}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: special_census_date, description: "{{ doc('popest_special_census_date') }}"}
