{{ config(materialized='view') }}
{{ popest.stage_cells('control') }}
