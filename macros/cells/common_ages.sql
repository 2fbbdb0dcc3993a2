{#
    The finest age grouping common to several inputs. `ages` holds `by`, `input` and each age of each input; the
    result gives every such age the lowest age of its common group, as common_age.
#}
{% macro common_ages(ages, by, input) %}
    with seen as (
        select distinct {{ popest.listed(by + input) }}age from {{ ages }} as ages where age is not null
    ),

    inputs as (
        select {{ popest.listed(by) }}count(*) as inputs
        from (select distinct {{ (by + input) | join(', ') }} from seen) as each_input
        group by {{ by | join(', ') }}
    ),

    bounds as (
        select {{ popest.listed(by, 'seen') }}seen.age, count(*) = max(inputs.inputs) as is_common
        from seen
        inner join inputs on {{ popest.same(by, 'seen', 'inputs') }}
        group by {{ popest.listed(by, 'seen') }}seen.age
    )

    select
        {{ popest.listed(by) }}age,
        coalesce(
            max(case when is_common then age end) over (partition by {{ by | join(', ') }} order by age),
            min(age) over (partition by {{ by | join(', ') }})
        ) as common_age
    from bounds
{% endmacro %}
