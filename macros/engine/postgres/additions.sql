{# What a project or its users have added to a table on Postgres, each with the statements that set it aside or bring it back. #}

{% macro hook_mark() %}{{ return('Made by a post-hook. popest removes it before that runs again.') }}{% endmacro %}

{#
    A table's keys, indexes, triggers, policies and the like. One `is_remade` in every build if a post-hook made it, or the
    config `indexes`, for which dbt takes a new checksum as the name. Postgres quotes one that begins with a digit.
#}
{% macro additions_to(relation) %}
    {% set query %}
        with additions as (
            select distinct
                objid, found.name, found.identity, replace(replace(found.type, 'table ', ''), ' object', '') as kind,
                coalesce(obj_description(objid, cast(cast(classid as regclass) as text)), '') as comment
            from pg_depend
            cross join pg_identify_object(classid, objid, 0) as found
            where refclassid = to_regclass('pg_class') and refobjid = {{ popest.oid_of(relation) }} and deptype = 'a'
                and found.type in ('table constraint', 'index', 'trigger', 'policy', 'rule', 'statistics object')
        )

        select
            concat(kind, objid) as id,
            strpos(comment, '{{ popest.hook_mark() }}') > 0 or coalesce(kind = 'index' and name ~ '^"?[0-9a-f]{32}"?$', false) as is_remade,
            format('comment on %s %s is %L', kind, identity, ltrim(comment || ' {{ popest.hook_mark() }}')) as mark,
            case
                when kind = 'constraint' then format('alter table %s drop constraint %I', cast(conrelid as regclass), conname)
                else format('drop %s %s', kind, identity)
            end as removal
        from additions
        left join pg_constraint on kind = 'constraint' and objid = pg_constraint.oid
        order by objid desc nulls last
    {% endset %}
    {{ return(run_query(query).rows | list) }}
{% endmacro %}

{#
    Other tables' foreign keys into this one. Each is lifted while the table is filled, and Postgres then checks it anew: if a
    row that it refers to has gone, the table keeps its old rows. One that another mart's post-hook made is left to that hook.
#}
{% macro keys_into(relation) %}
    {% set query %}
        select
            conname as name, cast(cast(conrelid as regclass) as text) as holder, pg_has_role(relowner, 'usage') as can_be_lifted,
            format('alter table %s drop constraint %I', cast(conrelid as regclass), conname) as lift,
            case when strpos(coalesce(comment, ''), '{{ popest.hook_mark() }}') = 0 then format(
                'alter table %1$s add constraint %2$I %3$s; comment on constraint %2$I on %1$s is %4$L',
                cast(conrelid as regclass), conname, pg_get_constraintdef(pg_constraint.oid), comment
            ) end as restore
        from pg_constraint
        inner join pg_class on conrelid = pg_class.oid
        cross join obj_description(pg_constraint.oid, 'pg_constraint') as comment
        where confrelid = {{ popest.oid_of(relation) }} and conrelid != confrelid and conparentid = 0
        order by conrelid
    {% endset %}
    {{ return(run_query(query).rows | list) }}
{% endmacro %}

{% macro refuse_fixed_keys() %}
    {% for node in popest.own_models() if popest.is_mart(node) %}
        {% for key in popest.keys_into(api.Relation.create(node.database, node.schema, node.alias)) if not key.can_be_lifted %}
            {% do exceptions.raise_compiler_error(key.holder ~ ' has the foreign key ' ~ key.name ~ ' into ' ~ node.schema ~ '.' ~ node.alias
                ~ ', and another role owns it, so popest cannot lift the key while it fills the mart. No estimate was changed. '
                ~ 'Drop the key, or make the role ' ~ target.user ~ " a member of the table's owner.") %}
        {% endfor %}
    {% endfor %}
{% endmacro %}

{# The statements that leave a relation with the privileges of a new one: its owner's, and those of `alter default privileges`. #}
{% macro revocations(relation) %}
    {% set query %}
        select format(
            'revoke %s on %s from %s',
            given.privilege_type, cast(pg_class.oid as regclass), coalesce(cast(cast(nullif(given.grantee, 0) as regrole) as text), 'public')
        )
        from pg_class
        cross join aclexplode(relacl) as given
        where pg_class.oid = {{ popest.oid_of(relation) }} and given.grantee != relowner and not exists (
                select 1 from pg_default_acl
                cross join aclexplode(defaclacl) as usual
                where defaclrole = relowner and defaclobjtype = 'r' and defaclnamespace in (0, relnamespace)
                    and usual.grantee = given.grantee and usual.privilege_type = given.privilege_type
            )
    {% endset %}
    {{ return(run_query(query) | map('first') | list) }}
{% endmacro %}
