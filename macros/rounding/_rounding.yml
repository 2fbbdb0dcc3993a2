macros:
  - name: round_half_up
    description: "The nearest whole number, with halves going up."
    arguments:
      - {name: value, type: "string", description: "The figure, or its column."}

  - name: round_hierarchy
    description: "Rounds benched figures by largest remainder under each control, and half up elsewhere. Gives unrounded and rounded."
    arguments:
      - {name: figures, type: "relation", description: "The lowest areas: `by`, `id` and `value`."}
      - {name: controls, type: "relation", description: "The controlled areas: `by`, `id` and, for bench, `value`."}
      - {name: ancestors, type: "relation", description: "The result of the ancestors macro."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}
      - {name: id, type: "string", description: "The column of area ids."}
      - {name: value, type: "string", description: "The figure, or its column."}
      - {name: ancestors_by, type: "list[column]", description: "The `by` columns that `ancestors` also has."}

  - name: largest_remainder
    description: "Shares a total out in whole numbers: floors, then one more for the largest remainders. Values that do not add up to the total are scaled to it first. Adds rounded."
    arguments:
      - {name: relation, type: "relation", description: "The rows to round."}
      - {name: value, type: "string", description: "The figure, or its column."}
      - {name: total, type: "string", description: "What the group must add up to."}
      - {name: tie_break, type: "list[column]", description: "Columns that order equal remainders; together unique in a group."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}

  - name: round_two_way
    description: "Rounds a raked table to floors and ceilings so that both sets of whole margins hold. Gives unrounded and rounded."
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
