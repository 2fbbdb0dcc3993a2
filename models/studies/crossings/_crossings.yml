models:
  - name: int_popest__crossing_cells
    description: "For each move of a parent's slice, the cells of the giving area on the nearest date that has any."
    columns:
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}

  - name: int_popest__crossing_parts
    description: "The rows that a giving area is made of on the eve of its change."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: from_date, description: "The first date of boundaries that this holds for."}
      - {name: until_date, description: "{{ doc('popest_until_date') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}

  - name: int_popest__crossing_sizes
    description: "The size of a giving area on the eve of its change, by each older figure."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}

  - name: int_popest__indicator_moves
    description: "What each indicator of a parent gains or loses by a later change that crosses its boundary."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: indicator_date, description: "{{ doc('popest_indicator_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__parent_crossings
    description: "Each boundary change that takes a share into a parent from outside it, or out of it."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "The parent."}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: share, description: "The share of the giving area that the parent gains, negative for a loss."}

  - name: int_popest__parent_moves
    description: "What each figure of a parent gains or loses by a later change that crosses its boundary."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: sized_on, description: "The date of the figure from which the people who moved were taken."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}

  - name: int_popest__restated_cells
    description: "The cells of a parent's slice, with the people who have since crossed its boundary."
    columns:
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: cell_id, description: "{{ doc('popest_cell_id') }}"}
      - {name: is_quartered, description: "Whether the cell is of group quarters."}
      - {name: population, description: "{{ doc('popest_population') }}"}

  - name: int_popest__slice_moves
    description: "The people whom each slice of a parent gains or loses by a later change across its boundary."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
