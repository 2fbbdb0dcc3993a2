models:
  - name: int_popest__homes
    description: "The last parent of each code, in the studies that have a boundary change."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: parent_id, description: "Its parent, or that of one of its heirs."}
      - {name: is_main, description: "Whether this is its own parent, or that of its greatest heir."}
      - {name: is_of_heir, description: "Whether no input gives its own parent."}

  - name: int_popest__parent_receipts
    description: "The codes that a parent was put together from, on each day that it received a share."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: parent_id, description: "The parent."}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: giver_id, description: "A code that gave it a share, or its own if it stood there before."}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: since, description: "The day on which the giver last received a share before that."}

  - name: int_popest__border_changes
    description: "The changes that may cross a parent's boundary."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: from_parent_id, description: "{{ doc('popest_from_parent_id') }}"}
      - {name: to_parent_id, description: "{{ doc('popest_to_parent_id') }}"}
      - {name: retires_area, description: "Whether the giver's code ends with this change."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: is_with_heir, description: "Whether an unlisted code goes wholly to one area, and so is taken to have lain with it."}

  - name: int_popest__receipt_rooms
    description: "How many people of each share that a parent received may have come in whole areas."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: parent_id, description: "The parent."}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: giver_id, description: "A code that gave it a share, or its own if it stood there before."}
      - {name: since, description: "The day on which the giver last received a share before that."}
      - {name: room, description: "The people of the share whom the rows of its areas do not account for."}
      - {name: is_main, description: "Whether its areas are first looked for in this code."}

  - name: int_popest__past_parents
    description: "Each parent that an area may have lain in, and when."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: parent_id, description: "The parent, under its code of that time."}
      - {name: from_date, description: "The first day on which it may have lain there."}
      - {name: until_date, description: "The day on which it would have left."}
      - {name: is_main, description: "Whether it is taken to have lain there, unless its row says otherwise."}
      - {name: room, description: "How many people may have come from there in whole areas."}

  - name: int_popest__stated_parents
    description: "The parents that area_changes names."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: column_name, description: "The column that names it."}
      - {name: parent_id, description: "The parent that is named."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}
      - {name: likely_id, description: "The parent that would be taken without it."}
      - {name: is_possible, description: "Whether the area can have lain there then."}

  - name: int_popest__change_lineages
    description: "The areas above each end of a change, as they stood then, by each reading that the inputs allow."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: reading, description: "Empty for the reading that is taken, and else the code at which this one parts from it."}
      - {name: parts_at, description: "The height of the area whose parent differs in this reading."}
      - {name: ancestor_id, description: "The area itself, or one above it."}
      - {name: height, description: "How many steps above the area that is."}

  - name: int_popest__parent_shares
    description: "What each change takes from each parent of its eve, and gives to each of its day."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: from_reading, description: "{{ doc('popest_from_reading') }}"}
      - {name: to_reading, description: "{{ doc('popest_to_reading') }}"}
      - {name: area_id, description: "The parent, under its code of that time."}
      - {name: on_date, description: "{{ doc('popest_on_date') }}"}
      - {name: share, description: "The share of the giving area that it gains, negative for a loss."}

  - name: int_popest__carried_shares
    description: "What each change does to the parents of the study's last day."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: from_reading, description: "{{ doc('popest_from_reading') }}"}
      - {name: to_reading, description: "{{ doc('popest_to_reading') }}"}
      - {name: parent_id, description: "The parent."}
      - {name: share, description: "The share of the giving area that it gains, negative for a loss."}
