models:
  - name: int_popest__fitted_cells
    description: "The rounded cells of every method, in one shape."
    columns:
      - {name: total_key, description: "{{ doc('popest_total_key') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule_key, description: "{{ doc('popest_rule_key') }}"}
      - {name: rule, description: "The rule, if it has no key."}
      - {name: is_summed_upwards, description: Whether the cell is added into the areas above.}

  - name: int_popest__leaf_margin
    description: >-
      The row margin of the two-way control: each leaf's rounded total for each residence.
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

  - name: int_popest__races_alone
    description: >-
      Each race's share times the estimate for its age and sex, rounded to that estimate.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: is_multiracial, description: "{{ doc('popest_is_multiracial') }}"}
      - {name: is_borrowed, description: "Whether the races are those of the whole area, for want of any in this age and sex."}
      - {name: total, description: Alaska's rounded estimate for the age and sex.}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}

  - name: int_popest__races_combined
    description: >-
      The shares in combination and bridged, times the estimate for the age and sex, and rounded
      within their bounds.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: has_in_combination, description: Whether figures alone or in combination were supplied.}
      - {name: has_bridged, description: Whether bridged figures were supplied.}
      - {name: in_combination, description: "Population of the race alone or in combination, unrounded."}
      - {name: whole_in_combination, description: "Population of the race alone or in combination, rounded."}
      - {name: bridged, description: "Bridged-race population, unrounded."}
      - {name: whole_bridged, description: "Bridged-race population, rounded."}

  - name: int_popest__raked_leaves
    description: >-
      The leaves' cells, raked to both margins and rounded so that both hold. A table that fails has
      one row for each failure instead.
    columns:
      - {name: control_key, description: "{{ doc('popest_control_key') }}"}
      - {name: residence_key, description: "{{ doc('popest_residence_key') }}"}
      - {name: total_key, description: "{{ doc('popest_total_key') }}"}
      - {name: rounds, description: "{{ doc('popest_rounds') }}"}
      - {name: gap, description: "{{ doc('popest_gap') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: rule_key, description: "{{ doc('popest_rule_key') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: failure, description: "Why the table could not be fitted, as check, problem and remedy; null on a cell."}

  - name: int_popest__raked_states
    description: >-
      After the census: the states' census cells, controlled both ways to their totals and the top
      area's cells.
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
      - {name: failure, description: "Why the table could not be fitted, as check, problem and remedy; null on a cell."}

  - name: int_popest__scaled_cells
    description: "Cells scaled to their area's estimate, and rounded to it by largest remainder."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: is_summed_upwards, description: Whether the cell is added into the areas above.}
      - {name: race_sex, description: The sex under which the cell is split by race.}
      - {name: race_age, description: The age group under which the cell is split by race.}

  - name: int_popest__top_margin
    description: >-
      The column margin of the two-way control: the top area's cells, rounded to the same grand
      total.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: residence_group, description: "{{ doc('popest_residence_group') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: unscaled, description: "The cell before it is scaled to the leaves' total."}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}
      - {name: rule, description: "{{ doc('popest_rule') }}"}
      - {name: is_sound, description: Whether every cell of the study could be rounded to its total.}

  - name: int_popest__unraked_leaves
    description: >-
      The cells of the tables that were too sparse to meet derived margins, scaled to each leaf's
      total.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: residence_group, description: "{{ doc('popest_residence_group') }}"}
      - {name: target, description: "The leaf's whole total."}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: rule_key, description: "{{ doc('popest_rule_key') }}"}
      - {name: unrounded, description: "{{ doc('popest_unrounded') }}"}
      - {name: rounded, description: "{{ doc('popest_rounded') }}"}

  - name: int_popest__cell_rules
    description: Every rule by which a cell was made, with the key under which the mart stores it.
    columns:
      - {name: rule, description: The rule in words.}
      - {name: rule_key, description: Its key.}
