sources:
  - name: popest_input_dir
    description: The folder named by the `input_dir` variable, read by popest's dbt-duckdb plugin.
    schema: popest_inputs
    config:
      meta:
        plugin: popest
        input_dir: "{{ var('input_dir', '') | as_text }}"
    tables:
      - name: files
        description: >
          What the readers have to say about the folder's files. Reading it also places each input table, as text,
          beside it in schema `popest_inputs`.
