macros:
  - name: rake
    description: "Iterative proportional fitting to two sets of margins. Gives unraked, raked, rounds and gap, or stops the build."
    arguments:
      - {name: cells, type: "relation", description: "The cells: `by`, `rows`, `columns` and `value`, one row each."}
      - {name: row_targets, type: "relation", description: "`by`, `rows` and `target`."}
      - {name: column_targets, type: "relation", description: "`by`, `columns` and `target`."}
      - {name: rows, type: "list[column]", description: "The columns that name a row."}
      - {name: columns, type: "list[column]", description: "The columns that name a column."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}
      - {name: value, type: "string", description: "The figure, or its column."}
      - {name: target, type: "string", description: "The column of targets."}
      - {name: carry, type: "list[column]", description: "Further columns of `cells` to pass through."}
      - {name: tolerance, type: "float", description: "The largest relative gap that counts as a fit."}
      - {name: max_rounds, type: "integer", description: "The rounds after which the build stops."}

  - name: control_two_way
    description: "rake and then round_two_way, in one pass. Gives unrounded, rounded, rounds and gap."
    arguments:
      - {name: cells, type: "relation", description: "The cells: `by`, `rows`, `columns` and `value`, one row each."}
      - {name: row_targets, type: "relation", description: "`by`, `rows` and `target`."}
      - {name: column_targets, type: "relation", description: "`by`, `columns` and `target`."}
      - {name: rows, type: "list[column]", description: "The columns that name a row."}
      - {name: columns, type: "list[column]", description: "The columns that name a column."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}
      - {name: value, type: "string", description: "The figure, or its column."}
      - {name: target, type: "string", description: "The column of targets."}
      - {name: carry, type: "list[column]", description: "Further columns of `cells` to pass through."}
      - {name: row_order, type: "list[column]", description: "Columns of `row_targets` that order the rows, if not their own keys."}
      - {name: row_groups, type: "list[column]", description: "Columns of `row_targets` that group the rows, such as their state. Rounding moves the totals of a group as little as it can."}
      - {name: row_labels, type: "list[column]", description: "Columns of `row_targets` that name a row in an error."}
      - {name: column_labels, type: "list[column]", description: "Columns of `column_targets` that name a column in an error."}
      - {name: tolerance, type: "float", description: "The largest relative gap that counts as a fit."}
      - {name: max_rounds, type: "integer", description: "The rounds after which the build stops."}
      - {name: is_unique, type: "bool", description: "True skips the search for repeated cells, where there can be none."}
      - {name: on_failure, type: "string", description: "`stop`, or `list` to go on with the other tables and return each failure as a row, with the text in a last column, failure."}
