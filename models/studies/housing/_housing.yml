models:
  - name: int_popest__housing_changes
    description: >-
      The user's housing changes and the matched survey permits, on the closing geography.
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

  - name: int_popest__housing_periods
    description: "For each kind and period of housing change, whether a study counts it and when."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: structure, description: "{{ doc('popest_structure') }}"}
      - {name: period_start, description: "{{ doc('popest_period_start') }}"}
      - {name: change_date, description: "{{ doc('popest_change_date') }}"}
      - {name: factor, description: "The units that count for each one given: -1 for a demolition, and the share built for a permit."}
      - {name: first_day, description: "The first day on which its units fall due."}
      - {name: last_day, description: "The last such day."}
      - {name: year_end, description: "The July 1 that ends the year in which it is dated."}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: is_counted, description: "{{ doc('popest_is_counted') }}"}
      - {name: falls_in_study, description: "{{ doc('popest_falls_in_study') }}"}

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
    description: "Each stock's change from one figure to the next, and in the year after its last."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: measure, description: "{{ doc('popest_measure') }}"}
      - {name: change, description: "The change over these days."}
      - {name: first_day, description: "The day after the earlier figure."}
      - {name: last_day, description: "The day of the later one."}
