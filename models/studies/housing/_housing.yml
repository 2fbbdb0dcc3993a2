models:
  - name: int_popest__housing_changes
    description: "Each row of housing on the closing geography, with the days on which its units fall due."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: change_date, description: "{{ doc('popest_change_date') }}"}
      - {name: period_start, description: "{{ doc('popest_period_start') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: structure, description: "{{ doc('popest_structure') }}"}
      - {name: units, description: "{{ doc('popest_units') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: record_id, description: "Whatever tells the row from others of its area and day, such as a permit number."}
      - {name: months_to_build, description: "The lag of a permit, and otherwise 0."}
      - {name: first_day, description: "The first day on which its units fall due."}
      - {name: last_day, description: "The last such day."}
      - {name: is_counted, description: "{{ doc('popest_is_counted') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: row_key, description: "{{ doc('popest_row_key') }}"}
      - {name: precedence, description: "{{ doc('popest_precedence') }}"}
      - {name: reported_after, description: "The day before the first for which the row is a report, after any lag."}
      - {name: reported_until, description: "The last such day."}
      - {name: reason, description: "The code of the reason for which the study leaves it out, or null."}

  - name: int_popest__housing_flows
    description: >-
      Housing units gained and lost, each spread evenly over a run of days. The change up to a date
      is the sum of units times the share of those days that are counted and have gone by.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: units, description: "Units gained, or with a minus sign lost."}
      - {name: first_day, description: The first day over which the units are spread.}
      - {name: last_day, description: The last day over which the units are spread.}
      - {name: counted_after, description: Only days after this one count.}
      - {name: counted_until, description: Only days up to this one count.}

  - name: int_popest__permit_offices
    description: >-
      The Building Permits Survey's offices in each study's states, with the area that each matches.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: state_code, description: "{{ doc('popest_state_code') }}"}
      - {name: county_code, description: "{{ doc('popest_county_code') }}"}
      - {name: office_code, description: "{{ doc('popest_office_code') }}"}
      - {name: place_code, description: "{{ doc('popest_place_code') }}"}
      - {name: office_name, description: "{{ doc('popest_office_name') }}"}
      - {name: first_year, description: "The first year in which the office is listed."}
      - {name: last_year, description: "The last."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: permit_id, description: The permit_id that would match this office.}
      - {name: full_name, description: "The office's name in lower case, without footnote marks."}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: subdivision_code, description: "The FIPS code of the town or township that the office lies in."}
      - {name: fitting_area_id, description: "An area that it fits no better than another does."}

  - name: int_popest__stock_figures
    description: "The figures of each leaf's stock of housing units or group quarters."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: value, description: "{{ doc('popest_value') }}"}
      - {name: corrections, description: "{{ doc('popest_corrections') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: unadjusted, description: "The count at the opening census, without its corrections."}
      - {name: given_date, description: "The date that the figure was given for, which may be before the census."}
      - {name: given_value, description: "The figure as it was given."}

  - name: int_popest__stock_changes
    description: "How far each stock has changed since the census, less annexations and corrections."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: point_date, description: "The census day, or that of a figure."}
      - {name: stock, description: "The figure, or the count that stands in for it."}
      - {name: change, description: "Its change since the census."}

  - name: int_popest__stock_flows
    description: "Each stock's change from one figure to the next, and that of housing in the year after its last."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: change, description: "The change over these days."}
      - {name: first_day, description: "The day after the earlier figure."}
      - {name: last_day, description: "The day of the later one."}

  - name: int_popest__permit_areas
    description: "What a permit office may know each area by."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: permit_id, description: "{{ doc('popest_permit_id') }}"}
      - {name: is_present, description: "Whether the area exists at the study's end."}
      - {name: is_in_study, description: "Whether its rows count towards the study."}
      - {name: level, description: "{{ doc('popest_level') }}"}
      - {name: county_id, description: "{{ doc('popest_county_id') }}"}
      - {name: county_name, description: "Its parent's name in lower case, without the word county."}
      - {name: state_code, description: "{{ doc('popest_state_code') }}"}
      - {name: local_code, description: "Its state's code and its own as a place or town."}
      - {name: full_name, description: "Its name in lower case, without the mark of a part."}
      - {name: may_be_place, description: "Whether it is a leaf, and no county."}
      - {name: is_part, description: "Whether it is part of a place that lies in several counties."}
      - {name: place, description: "Alike for the parts of one place."}

  - name: int_popest__permit_shares
    description: "The areas that take each office's permits, and their shares."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: state_code, description: "{{ doc('popest_state_code') }}"}
      - {name: county_code, description: "{{ doc('popest_county_code') }}"}
      - {name: office_code, description: "{{ doc('popest_office_code') }}"}
      - {name: office_name, description: "{{ doc('popest_office_name') }}"}
      - {name: share, description: "The area's share of the office's permits."}
      - {name: lacks_part, description: "Whether a part of the place, or its census housing, is not given."}

  - name: int_popest__replaced_permits
    description: "The days on which an area's permits give way to completions, or to the user's own permits."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: of_structure, description: "The structure of the permits, or empty."}
      - {name: replaced_after, description: "The day before the first that is replaced."}
      - {name: replaced_until, description: "The last such day."}
      - {name: is_replaced, description: "False where the source is of only some of the permits, which are then kept."}
      - {name: kind, description: "The kind of the rows that replace them."}
      - {name: doubt, description: "Why the replacement is asked about: structure, day or code."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__surveyed_permits
    description: "The permit survey's lines as rows of housing, shared among the parts of a place."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: change_date, description: "{{ doc('popest_change_date') }}"}
      - {name: period_start, description: "{{ doc('popest_period_start') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: structure, description: "{{ doc('popest_structure') }}"}
      - {name: units, description: "{{ doc('popest_units') }}"}
      - {name: record_id, description: "Whatever tells the row from others of its area and day, such as a permit number."}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: row_key, description: "{{ doc('popest_row_key') }}"}
      - {name: row_precedence, description: "1 for a row that names its study, and 2 for one that does not."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: source_series, description: "{{ doc('popest_source_series') }}"}
