models:
  - name: int_popest__annexed_quarters
    description: "The group quarters that annexations have moved by each date, beyond the facilities in them."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: people, description: "The people annexed so far beyond those facilities, negative for a loss."}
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
      - {name: is_guessed, description: "Whether that was decided only by the largest share."}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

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
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: from_id, description: "The area that it left. Empty for one outside the study."}
      - {name: to_id, description: "The area that it went to. Empty for one outside the study."}
      - {name: people, description: "The people whom it took."}

  - name: int_popest__facility_readings
    description: "Each facility's figure for each date, and for the census."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: facility_key, description: "The facility, told apart from others of its id."}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: base, description: "The facility's people at the census."}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: base_date, description: "{{ doc('popest_base_date') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: population, description: "The report's figure."}
      - {name: is_near, description: "Whether the report is within six months of the date."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__facility_reports
    description: "Each facility's reports, one a day."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_key, description: "{{ doc('popest_facility_key') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: is_guessed, description: "Whether that area is only the largest piece of one that was split."}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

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
      - {name: name, description: "The facility's id in lower case."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__holds
    description: "The areas whose group quarters are held, on each date that a hold lasts."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: reason, description: "{{ doc('popest_reason') }}"}

  - name: int_popest__facility_steps
    description: "Each facility's way from the census to each date, report by report."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_key, description: "{{ doc('popest_facility_key') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: estimate_date, description: "{{ doc('popest_estimate_date') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: is_first, description: "Whether it is the report for the census."}
      - {name: is_last, description: "Whether it is the report for the date."}
      - {name: is_guessed, description: "Whether that was decided only by the largest share."}
      - {name: reported, description: "The report's figure."}
      - {name: counted, description: "The figure that counts, which a hold keeps from changing."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: carried, description: "The figure that counted at the report before."}
      - {name: from_id, description: "The area that it has just left, if it moved. It is empty outside the study."}
      - {name: previous_date, description: "The day of the report before."}
      - {name: stands_for, description: "The most people that an annexation may have listed for it."}

  - name: int_popest__facility_totals
    description: "The rows of facility_counts that are totals, beside the sum of their facilities."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: facility_id, description: "{{ doc('popest_facility_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: report_date, description: "{{ doc('popest_report_date') }}"}
      - {name: population, description: "{{ doc('popest_population') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: parts, description: "The sum of the facilities that it is taken to be of."}
