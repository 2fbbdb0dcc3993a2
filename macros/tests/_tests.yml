macros:
  - name: test_unique_key
    description: "A generic test: no two rows share these columns. Nulls count as equal."
    arguments:
      - {name: model, type: "relation", description: "The model under test."}
      - {name: columns, type: "list[column]", description: "The key."}

  - name: test_references
    description: "A generic test: each row has a row with the same columns in another model."
    arguments:
      - {name: model, type: "relation", description: "The model under test."}
      - {name: columns, type: "list[column]", description: "The columns, which have the same names in both models."}
      - {name: to, type: "relation", description: "The model referred to."}
