models:
  - name: int_popest__found_rows
    description: "Each input row that is meant for a study and names one of its areas."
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
      - {name: other_date, description: "The start of its period, or the date on which it is first applied."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: mart_study_id, description: "{{ doc('popest_mart_study_id') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: has_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_household_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_group_quarters_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_military_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_housing_units, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_occupied_units, description: "{{ doc('popest_has_measure') }}"}
      - {name: is_in_study, description: "{{ doc('popest_is_in_study') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}

  - name: int_popest__row_usage
    description: "Those rows, each with the code of the reason if the study does not use it."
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
      - {name: is_from_agency, description: "Whether it is from an agency's file."}
      - {name: is_in_study, description: "Whether its date is within the study."}
      - {name: unread_columns, description: "The measures that it gives and the study does not read."}
      - {name: reason, description: "The code of why it is not used, from macros/checks/reasons.sql. Null if it is."}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}

  - name: int_popest__left_out_rows
    description: "The rows that the shared models leave out, each with the reason that the model gives."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: mart_study_id, description: "{{ doc('popest_mart_study_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: reason, description: "The code of the reason for which the study leaves it out, or null."}
      - {name: row_key, description: "{{ doc('popest_row_key') }}"}

  - name: int_popest__read_rows
    description: "Each row that a study found, beside what its method declares that it reads."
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
      - {name: other_date, description: "The start of its period, or the date on which it is first applied."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: mart_study_id, description: "{{ doc('popest_mart_study_id') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: has_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_household_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_group_quarters_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_military_population, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_housing_units, description: "{{ doc('popest_has_measure') }}"}
      - {name: has_occupied_units, description: "{{ doc('popest_has_measure') }}"}
      - {name: is_in_study, description: "{{ doc('popest_is_in_study') }}"}
      - {name: counts_as, description: "Its kind, but decennial for a special census on the day of one."}
      - {name: may_be_stock, description: "Whether it is a row of postcensal_estimates, in a study that takes a stock."}
      - {name: unread_reason, description: "The code of the reason, if the method reads no such row."}
      - {name: fits_area, description: "Whether the method reads it for that area."}
      - {name: fits_date, description: "Whether the method reads that date."}
      - {name: lacks_estimate, description: "Whether it needs an estimate of its date, and there is none."}
      - {name: lacks_cells, description: "Whether it needs a series by characteristic, and there is none."}
      - {name: measures, description: "The measures that the study reads there, each between spaces."}
      - {name: declared_by, description: "The method, or cohorts, whose declaration says how the table is read."}
