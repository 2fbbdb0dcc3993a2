models:
  - name: int_popest__cohort_cells
    description: "Ages by cohort on each date, scaled and rounded to each area's total."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}

  - name: int_popest__cohort_controls
    description: "The top area's controlled cells, in whole people."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: cell, description: "The cell's labels."}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: total, description: "The whole people that the cells add up to."}
      - {name: target, description: "Its whole people."}

  - name: int_popest__cohort_counts
    description: "Every cell of every area at the two censuses."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: opening, description: "The cell's people at the opening census."}
      - {name: earlier, description: "Its people at the census before."}

  - name: int_popest__cohort_origins
    description: "The cells that each cell follows."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: origin_id, description: "A cell that it follows."}
      - {name: is_child, description: "Whether it is under 10, and follows women."}

  - name: int_popest__cohort_raked
    description: "Ages by cohort, raked to the controlled cells."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: rounds, description: "The rounds of raking."}
      - {name: gap, description: "What raking left unmet."}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: failure, description: "Why its table cannot be raked."}

  - name: int_popest__cohort_ratios
    description: "Hamilton and Perry's ratios, and each cell ten years on."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: ratio, description: "Its people over those that it follows."}
      - {name: lender_id, description: "The area above whose figures it takes."}
      - {name: is_child, description: "Whether it is under 10, and follows women."}
      - {name: projected, description: "Its people ten years on."}

  - name: int_popest__cohort_shares
    description: "Each cell's share of its area at the census and ten years on."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: census_date, description: "{{ doc('popest_census_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: opening, description: "The cell's people at the opening census."}
      - {name: ratio, description: "Its people over those that it follows."}
      - {name: first_share, description: "Its share at the census."}
      - {name: later_share, description: "Its share ten years on."}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
