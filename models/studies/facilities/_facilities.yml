models:
  - name: int_popest__annexed_facilities
    description: "The share of each annexation's group quarters that is in facilities which have moved with it."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "The share of its group quarters that is in facilities which have moved with it."}

  - name: int_popest__annexed_quarters
    description: "The group quarters that annexations have moved by each date, beyond the facilities in them."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: people, description: "The people annexed so far beyond those facilities, negative for a loss."}
      - {name: has_facility, description: "Whether any facility moved between the two."}
      - {name: people_outside, description: "{{ doc('popest_people_outside') }}"}

  - name: int_popest__facility_changes
    description: "Each area's change since the opening census, from its facilities and its annexed group quarters."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: change, description: "The change that its facilities reported, unless it is held."}
      - {name: annexed, description: "Group quarters annexed from other areas of the study, beyond the facilities that moved, less those lost."}
      - {name: warning, description: "{{ doc('popest_warning') }}"}
      - {name: held_change, description: "The reported change that a hold keeps from counting."}
      - {name: moved, description: "{{ doc('popest_moved') }}"}
      - {name: moved_outside, description: "{{ doc('popest_moved_outside') }}"}
      - {name: annexed_outside, description: "{{ doc('popest_annexed_outside') }}"}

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
    description: "Each move that a facility has made by each date, with the people whom it took."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_key, description: "The facility, told apart from others of its id."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: from_id, description: "The area that it left. Empty for one outside the study."}
      - {name: to_id, description: "The area that it went to. Empty for one outside the study."}
      - {name: people, description: "The people whom it took."}
      - {name: after_date, description: "Its last report in the area that it left."}
      - {name: by_date, description: "Its first report in the area that it went to."}
      - {name: stands_for, description: "The most people that an annexation may have listed for it."}

  - name: int_popest__facility_readings
    description: "Each facility's report for each date."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: facility_key, description: "The facility, told apart from others of its id."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: base, description: "The facility's people at the census."}
      - {name: now, description: "Its people on the date: its base, in a year without a report."}
      - {name: is_guessed, description: "Whether that area is only the largest piece of one that was split."}
      - {name: has_both, description: "Whether it has a figure at both dates."}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: stay, description: "{{ doc('popest_stay') }}"}
      - {name: base_date, description: "{{ doc('popest_base_date') }}"}

  - name: int_popest__facility_reports
    description: "Each facility's reports from the census on, one a day, numbered by its stay in an area."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_key, description: "{{ doc('popest_facility_key') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: is_placed, description: "Whether the report says where the facility is."}
      - {name: is_guessed, description: "Whether that area is only the largest piece of one that was split."}
      - {name: base_date, description: "{{ doc('popest_base_date') }}"}
      - {name: base, description: "The facility's people at the census."}
      - {name: stay, description: "{{ doc('popest_stay') }}"}

  - name: int_popest__facility_rows
    description: "Each study's reports of facilities, on its closing geography. One from outside it has no area_id."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: share_before, description: "{{ doc('popest_share_before') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}

  - name: int_popest__facility_stays
    description: "The areas that each facility has passed through by each date, and what it changed by in each."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_key, description: "{{ doc('popest_facility_key') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: base, description: "The facility's people at the census."}
      - {name: base_date, description: "{{ doc('popest_base_date') }}"}
      - {name: stay, description: "{{ doc('popest_stay') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: is_present, description: "Whether the facility is still in this area on the date."}
      - {name: first_date, description: "Its first report in this area."}
      - {name: last_date, description: "Its last report of anybody in this area."}
      - {name: on_arrival, description: "Its figure in that report."}
      - {name: reported, description: "Its last figure in this area."}
      - {name: counted, description: "That figure, or in a held area the one that it came with."}
      - {name: change, description: "What it changed by in this area."}
      - {name: next_area_id, description: "The area that it went on to."}
      - {name: next_date, description: "Its first report there."}
      - {name: next_figure, description: "Its figure in that report."}

  - name: int_popest__holds
    description: "The areas whose group quarters are held, on each date that a hold lasts."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: reason, description: "{{ doc('popest_reason') }}"}

  - name: int_popest__shared_facility_ids
    description: "The ids that name a facility in each of several areas."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: geography, description: "{{ doc('popest_geography') }}"}
