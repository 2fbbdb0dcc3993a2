{{ config(enabled=popest.reads('cells'), materialized='view') }}
{{ popest.stage_cells('published') }}
