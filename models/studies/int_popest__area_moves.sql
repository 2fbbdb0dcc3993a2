{{ config(enabled=popest.has_input()) }}

select * from ({{ popest.follow_changes(ref('int_popest__handovers')) }}) as moves
