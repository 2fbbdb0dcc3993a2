models:
  - name: int_popest__leaf_people
    description: "The figures of the leaves of a parent that moves, on the boundaries of an earlier day."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: code, description: "The one code of an area that has several names."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: lacks_quarters, description: "Whether the population is of households alone."}

  - name: int_popest__parent_amounts
    description: "What each earlier figure of a parent gains after the crosswalk."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: population, description: "The people whom the figure gains, or loses if negative."}
      - {name: group_quarters_population, description: "{{ doc('popest_group_quarters_population') }}"}
      - {name: military_population, description: "{{ doc('popest_military_population') }}"}
      - {name: housing_units, description: "{{ doc('popest_housing_units') }}"}
      - {name: occupied_units, description: "{{ doc('popest_occupied_units') }}"}
      - {name: factor, description: "The people of the parent's leaves now, over those that the crosswalk gives it."}
      - {name: unsized_id, description: "A leaf that crossed, and has no figure on those boundaries."}
      - {name: household_population, description: "{{ doc('popest_household_population') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: is_read, description: "Whether the study's method reads the table for that area and date."}
      - {name: is_calculated, description: "Whether the study calculates from the figure, and does not only compare with it."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__slice_scales
    description: "The factors by which a parent's cells move with the people who have crossed its boundary."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: slice_date, description: "{{ doc('popest_slice_date') }}"}
      - {name: household_factor, description: "The factor of the cells in households."}
      - {name: quarters_factor, description: "The factor of the cells in group quarters."}
