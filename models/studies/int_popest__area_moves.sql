{{ config(enabled=popest.reads('moves')) }}

select * from ({{ popest.follow_changes(ref('int_popest__handovers')) }}) as moves
