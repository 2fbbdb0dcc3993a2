macros:
  - name: scale_to
    description: "value times total / the sum of value in its group. Null where a total above 0 has nobody to carry it."
    arguments:
      - {name: value, type: "string", description: "The figure, or its column."}
      - {name: total, type: "string", description: "What the group must add up to."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}

  - name: ancestors
    description: "Each id with itself and all above it, to 32 levels, as ancestor_id and distance."
    arguments:
      - {name: hierarchy, type: "relation", description: "A row for each area, with its parent."}
      - {name: id, type: "string", description: "The column of area ids."}
      - {name: parent, type: "string", description: "The column of parent ids."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}

  - name: bench
    description: "Scales figures in proportion to the controls above them, to any depth. A lower control is kept and the other areas take up the difference; where they cannot, it is scaled too. Gives unbenched, benched and control_id; benched is null where a control has nobody to carry it."
    arguments:
      - {name: figures, type: "relation", description: "The lowest areas: `by`, `id` and `value`."}
      - {name: controls, type: "relation", description: "The controlled areas: `by`, `id` and, for bench, `value`."}
      - {name: ancestors, type: "relation", description: "The result of the ancestors macro."}
      - {name: by, type: "list[column]", description: "The columns that tell one group or table from another."}
      - {name: id, type: "string", description: "The column of area ids."}
      - {name: value, type: "string", description: "The figure, or its column."}
      - {name: ancestors_by, type: "list[column]", description: "The `by` columns that `ancestors` also has."}
      - {name: yields, type: "string", description: "A condition on `controls`. Beneath another control, such a one is scaled like any area, and then controls its own."}
      - {name: keep_lower, type: "bool", description: "Never scale a lower control. A control that cannot be met is then missed, and benched is never null."}
