models:
  - name: int_popest__annexed_quarters
    description: "The group quarters that annexations have moved by each date."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: people, description: "The people in group quarters annexed so far, negative for a loss."}
      - {name: in_facilities, description: "Those of them who are in facilities that moved between the same two areas."}
      - {name: has_facility, description: "Whether any facility moved between the two."}

  - name: int_popest__facility_changes
    description: >-
      The change in each area's facilities since the opening census, and in its annexed group
      quarters: at each July 1, and at the study's end and that day of each year.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: change, description: The sum of the changes in the facilities that have a figure at both dates.}
      - {name: annexed, description: "People in group quarters that annexations have brought since the census, less those that they took."}
      - {name: annexed_in_facilities, description: "The part of them that is in facilities which `change` moves already."}
      - {name: warning, description: "{{ doc('popest_warning') }}"}

  - name: int_popest__facility_counts
    description: >-
      Each report of a facility: the one area that it is in, and those among which a split shared
      its census count.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_key, description: "What tells the facility from others: its id and geography, and its area if the id is shared."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: area_id, description: "The area on the closing geography. Null for one outside the study."}
      - {name: counted_here, description: "The area's share of the report, as a census count is shared."}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: is_home, description: "Whether the facility is in this area."}
      - {name: is_guessed, description: "Whether that was decided only by the largest share."}

  - name: int_popest__facility_dates
    description: "The dates for which a study's change in facilities is worked out."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: start_date, description: "{{ doc('popest_start_date') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}

  - name: int_popest__facility_moves
    description: "Each facility's change in each area, with the area that it is in by then."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: facility_key, description: "The facility, told apart from others of its id."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: base, description: "Its people in this area at the census."}
      - {name: now, description: "Its people in this area on the date."}
      - {name: on_arrival, description: "Its first figure above 0 in this area."}
      - {name: is_home, description: "Whether it is in this area on the date."}
      - {name: is_guessed, description: "Whether that area is only the largest piece of one that was split."}
      - {name: has_both, description: "Whether it has a figure at both dates."}
      - {name: census, description: "The area's adjusted count of that kind."}
      - {name: leaving, description: "The base that it takes out of this area."}
      - {name: uncounted, description: "The part of that which the census did not count here."}
      - {name: change, description: "Its part in the area's change since the census."}
      - {name: home_id, description: "The area that it is in on the date."}
      - {name: arrived_with, description: "Its first figure there."}
      - {name: has_left, description: "Whether it has moved out of this area."}

  - name: int_popest__facility_readings
    description: "Each facility's figure in each area, at the census and at each date."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: facility_key, description: "The facility, told apart from others of its id."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: base, description: "Its people in this area at the census."}
      - {name: now, description: "Its people in this area on the date."}
      - {name: on_arrival, description: "Its first figure above 0 in this area."}
      - {name: is_home, description: "Whether it is in this area on the date."}
      - {name: is_guessed, description: "Whether that area is only the largest piece of one that was split."}
      - {name: has_both, description: "Whether it has a figure at both dates."}
