{{ config(enabled=popest.has_input()) }}

select * from ({{ popest.unsummed(ref('popest', 'linked_estimates')) }}) as unsummed
