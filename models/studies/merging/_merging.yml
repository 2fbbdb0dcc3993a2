models:
  - name: int_popest__merged_pieces
    description: "The crosswalk of the areas that more than one code counts towards."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "One of those codes."}
      - {name: from_date, description: "The first day of the boundaries that this row is for."}
      - {name: until_date, description: "The day after their last."}
      - {name: to_area_id, description: "The area that the code counts towards."}
      - {name: share, description: "{{ doc('popest_share') }}"}

  - name: int_popest__merged_rows
    description: "The rows of each code that is one of several which count towards an area."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: to_area_id, description: "The area that the code counts towards."}
      - {name: area_id, description: "The code that the row has."}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: row_date, description: "{{ doc('popest_row_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: is_from_agency, description: "Whether the row is from an agency's file."}
      - {name: is_in_study, description: "Whether the row is dated within its study."}
      - {name: would_rebase, description: "Whether it is a special census, in a study that re-bases on those."}

  - name: int_popest__code_lives
    description: "The day on which each code first received a share of another, and that on which it was retired."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "The code."}
      - {name: received, description: "Null if it never received one."}
      - {name: retired, description: "Null if it lives on."}

  - name: int_popest__neighbour_codes
    description: "The pairs of codes that count towards one area, and are two areas."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: to_area_id, description: "The area that the code counts towards."}
      - {name: area_id, description: "One code."}
      - {name: other_id, description: "The other."}
      - {name: first_date, description: "The earliest boundaries on which both are known to stand."}
      - {name: first_shown, description: "The same, leaving out what only the sizes of a parent's leaves suggest."}

  - name: int_popest__piece_sizes
    description: "The people of each code on each date, in the studies where several codes count towards a parent."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: supplied_area_id, description: "{{ doc('popest_supplied_area_id') }}"}
      - {name: share, description: "{{ doc('popest_share') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: boundaries_date, description: "{{ doc('popest_boundaries_date') }}"}
      - {name: people, description: "The code's whole figure, before any share is taken."}

  - name: int_popest__area_sizes
    description: "The people in each area's leaves, at each census and on each date when all have an estimate."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: people, description: "The sum of its leaves."}
      - {name: smallest_piece, description: "The fewest people that one code gives one of its leaves."}
      - {name: moved_apart, description: "The people who moved into or out of its leaves on days when no parent changed."}

  - name: int_popest__received_people
    description: "How many of a parent's people each of its givers accounts for, on each date that it has a size."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "The parent."}
      - {name: giver_id, description: "A code that it received a share of."}
      - {name: source, description: "{{ doc('popest_source') }}"}
      - {name: figure_date, description: "{{ doc('popest_figure_date') }}"}
      - {name: people, description: "The sum of the parent's leaves."}
      - {name: smallest_piece, description: "The fewest people that one code gives one of those leaves."}
      - {name: moved_apart, description: "The people who moved into or out of them on days when no parent changed."}
      - {name: rest_moved_apart, description: "The same, for where the rest of the giver went."}
      - {name: received, description: "The people that the giver accounts for. Null if its size is unknown."}
      - {name: years_off, description: "How far the giver's own figure is from that date."}
      - {name: tolerance, description: "The share by which `received` may fall short without anyone having been there before."}
      - {name: is_estimated, description: "Whether the giver's size is from an estimate, a control or a count of another date."}
      - {name: is_rough, description: "Whether the giver's size is of another date, or may hold people that it received."}

  - name: int_popest__receivers
    description: "Whether each parent that received a share had people before that, where `area_changes` does not say."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "The parent."}
      - {name: code, description: "The code under which it first received one."}
      - {name: effective_date, description: "The day on which it did."}
      - {name: is_existing, description: "Whether it is taken to have had people of its own."}
      - {name: had_given, description: "Whether it had itself given a share by then."}
      - {name: own, description: "The people in its leaves whom its givers do not account for."}
      - {name: estimated_excess, description: "Their share of its people, where that rests on an estimate of a giver."}
      - {name: is_unsteady, description: "Whether they show on the first date, and not on a later one."}
      - {name: is_one_piece, description: "Whether they are its smallest place, to the person."}
      - {name: is_doubtful, description: "Whether the figures leave that in doubt."}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__partial_figures
    description: >-
      The figures of a merged area for which one of its pieces has no row.
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: row_date, description: "{{ doc('popest_row_date') }}"}
      - {name: given_id, description: "A piece that has a row."}
      - {name: lacking_id, description: "The piece that has none."}
      - {name: is_left_out, description: "Whether the figure is not used, being a part only and not required."}
      - {name: is_gap, description: "Whether the missing row is required."}
      - {name: may_be_missing, description: "Whether the study can do without the figure, which is then blank and no error."}
      - {name: would_rebase, description: "Whether it is a special census, in a study that re-bases on those."}

  - name: int_popest__unsettled_receipts
    description: "A code's first shares, where nothing says whether it stood before."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: from_area_id, description: "{{ doc('popest_from_area_id') }}"}
      - {name: to_area_id, description: "{{ doc('popest_to_area_id') }}"}
      - {name: effective_date, description: "{{ doc('popest_effective_date') }}"}
      - {name: source_file, description: "{{ doc('popest_source_file') }}"}
      - {name: source_line, description: "{{ doc('popest_source_line') }}"}

  - name: int_popest__unsized_specials
    description: "A parent's special censuses from before a change that may have been a merger."
    columns:
      - {name: study_id, description: "{{ doc('popest_study_id') }}"}
      - {name: area_id, description: "{{ doc('popest_area_id') }}"}
      - {name: table_name, description: "{{ doc('popest_table_name') }}"}
      - {name: kind, description: "{{ doc('popest_kind') }}"}
      - {name: row_date, description: "{{ doc('popest_row_date') }}"}
      - {name: given_id, description: "The code that has the row."}
      - {name: lacking_id, description: "A code that may have had people that it lacks."}
