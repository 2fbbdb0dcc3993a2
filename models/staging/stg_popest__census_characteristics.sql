{{ config(materialized='view') }}
{{ popest.stage_cells('census') }}
