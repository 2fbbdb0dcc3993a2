models:
  - name: int_popest__crossing_cells
    description: "The share of each move that falls in each cell of a parent."
    columns:
      - {name: move_key, description: "{{ doc('popest_move_key') }}"}
      - {name: label_id, description: "{{ doc('popest_label_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: is_parent, description: "Whether the cell is the parent's, and not the giver's."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: share, description: "The cell's share of those who move in its measure."}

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

  - name: int_popest__crossing_people
    description: "The people of each crossing, and of its parent on its last boundaries, at the opening census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: share, description: "The share of the giving area that the parent gains, negative for a loss."}
      - {name: moved, description: "The people whom the parent gains."}
      - {name: population, description: "{{ doc('popest_population') }}"}

  - name: int_popest__crossing_sides
    description: "For each move of a slice, the parent's cells beside the giver's."
    columns:
      - {name: move_key, description: "{{ doc('popest_move_key') }}"}
      - {name: is_parent, description: "Whether the cell is the parent's, and not the giver's."}
      - {name: sheet_key, description: "{{ doc('popest_sheet_key') }}"}
      - {name: label_id, description: "{{ doc('popest_label_id') }}"}
      - {name: sex, description: "{{ doc('popest_sex') }}"}
      - {name: age, description: "{{ doc('popest_age') }}"}
      - {name: race, description: "{{ doc('popest_race') }}"}
      - {name: origin, description: "{{ doc('popest_origin') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: residence_group, description: "The residence if both sides give one, or else `all`."}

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

  - name: int_popest__crossing_slices
    description: "Every table by characteristic that a study with a crossing may read."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: place_id, description: "{{ doc('popest_place_id') }}"}
      - {name: is_first, description: "Whether this spelling of the place is the one that counts in a sum."}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: slice_key, description: "{{ doc('popest_slice_key') }}"}
      - {name: sheet_key, description: "{{ doc('popest_sheet_key') }}"}

  - name: int_popest__giver_slices
    description: "For each crossing that a parent's slice lacks, the giving area's slice of the nearest date."
    columns:
      - {name: slice_key, description: "{{ doc('popest_slice_key') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: place_id, description: "{{ doc('popest_place_id') }}"}
      - {name: sheet_key, description: "{{ doc('popest_sheet_key') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: is_alike, description: "Whether it has the source and date of the parent's."}

  - name: int_popest__indicator_moves
    description: "What each indicator of a parent gains or loses by a later change that crosses its boundary."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: indicator, description: "{{ doc('popest_indicator') }}"}
      - {name: indicator_date, description: "{{ doc('popest_indicator_date') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: unmoved, description: "The parent's indicator before any move."}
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
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: label_id, description: "{{ doc('popest_label_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}

  - name: int_popest__slice_moves
    description: "The people whom each slice of a parent gains or loses by a later change across its boundary."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: slice_id, description: "{{ doc('popest_slice_id') }}"}
      - {name: slice_key, description: "{{ doc('popest_slice_key') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: move_key, description: "{{ doc('popest_move_key') }}"}

  - name: int_popest__wider_crosswalk
    description: "The crosswalk, and the rows of an area that left the study whole."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: from_date, description: "The first date of boundaries that this holds for."}
      - {name: until_date, description: "{{ doc('popest_until_date') }}"}
      - {name: to_area_id, description: "The area that takes the share. Null for an area that left whole."}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}

  - name: int_popest__giver_people
    description: "How many people a giving area had on the eve of its change."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: fewest, description: "By its least figure."}
      - {name: most, description: "By its greatest figure."}
