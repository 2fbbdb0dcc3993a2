{{ config(enabled=popest.reads('cells'), materialized='popest_unstored_view') }}
{{ popest.stage_cells('postcensal') }}
