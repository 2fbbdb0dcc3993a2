{{ config(enabled=popest.has_input()) }}

{{ popest.ancestors(ref('int_popest__areas'), by=['study_id']) }}
