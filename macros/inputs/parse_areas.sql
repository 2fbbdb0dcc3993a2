{#
    The areas that `texts` (study_id, raw) name, as `parsed`: by id, else by id with its zeros gone, else by name, else by a
    name that differs only in footnote marks or a word such as "city". `reading` says how, if that had to be inferred.
    A name that several share is its own study's; or, on a row that says no more of it, the one that is in any study.

    A file's reader may add three texts to the cell's own, each after the character 28: a fuller name such as
    "Thorn, Varrow County", which is tried first; a code from another column, which is tried last; and the parent.
#}
{% macro parse_areas(texts) %}
    {%- set width = popest.setting('area_code_width', none, '[0-9]{1,2}', 'the number of digits in a code, such as 5') -%}
    {%- set aliases = ref('stg_popest__area_aliases') -%}
    select
        study_id,
        raw,
        coalesce(by_fuller, by_own, by_code) as parsed,
        case
            when by_code != coalesce(by_fuller, by_own) then 'code_differs'
            when by_fuller is null and by_own != parent_id then 'name_alone'
            when coalesce(by_fuller, by_own) is null and by_code is not null then 'loose_name'
            when is_loose and by_own = coalesce(by_fuller, by_own) then 'loose_name'
        end as reading
    from (
        select
            study_id,
            raw,
            coalesce(
                case
                    when study_id != '' and count(case when place = 3 then area_id end) = 0
                        then min(case when place = 1 then in_study_id end)
                end,
                min(case when place = 1 then area_id end),
                case when not bool_or(place > 2 and text != '') then min(case when place = 1 then in_study_id end) end
            ) as by_own,
            min(case when place = 2 then coalesce(case when study_id != '' then in_study_id end, area_id) end) as by_fuller,
            min(case when place = 3 then area_id end) as by_code,
            min(case when place = 4 then area_id end) as parent_id,
            bool_or(place = 1 and is_loose) as is_loose
        from (
            select
                tries.study_id, tries.raw, tries.place, tries.text, in_study.area_id as in_study_id,
                coalesce(by_id.area_id, {{ 'by_width.area_id, ' if width }}by_digits.area_id, by_name.area_id, by_plain.area_id) as area_id,
                coalesce(by_id.area_id, by_digits.area_id, by_name.area_id) is null as is_loose
            from (
                select texts.study_id, texts.raw, places.place, {{ popest.trimmed('split_part(texts.raw, chr(28), places.place)') }} as text
                from {{ texts }} as texts
                cross join (values (1), (2), (3), (4)) as places (place)
                where places.place = 1 or position(chr(28) in texts.raw) > 0
            ) as tries
            left join {{ ref('stg_popest__namesakes') }} as in_study
                on tries.study_id = in_study.study_id and {{ popest.plain_name('tries.text', popest.footnote_signs()) }} = in_study.alias
            left join {{ aliases }} as by_id on by_id.kind = 'id' and tries.text = by_id.alias
            {% if width -%}
            left join {{ aliases }} as by_width
                on by_width.kind = 'id' and length(tries.text) between 1 and {{ width }} - 1
                    and lpad(tries.text, {{ width }}, '0') = by_width.alias
            {% endif -%}
            left join {{ aliases }} as by_digits on by_digits.kind = 'digits' and {{ popest.bare_digits('tries.text') }} = by_digits.alias
            left join {{ aliases }} as by_name on by_name.kind = 'name' and {{ popest.lowered('tries.text') }} = by_name.alias
            left join {{ aliases }} as by_plain
                on by_plain.kind = 'plain' and by_name.alias is null and {{ popest.plain_name('tries.text') }} = by_plain.alias
        ) as tried
        group by study_id, raw
    ) as matched
{% endmacro %}

{# A code without the zeros that a spreadsheet drops: 04013.0 is 4013, and 0101.10 is 101.1. #}
{% macro bare_digits(code) -%}
    nullif(concat(
        {{ popest.extracted(code, '^0*([1-9][0-9]*|0)(?:[.][0-9]+)?$') }}, {{ popest.extracted(code, '^[0-9]+([.][0-9]*[1-9])0*$') }}
    ), '')
{%- endmacro %}

{# A name in lower case, with single spaces, and without leading dots or `marks`. #}
{% macro plain_name(text, marks=none) -%}
    {%- set spaced = popest.replace_all(popest.lowered('translate(' ~ text ~ ", '[]' || chr(10) || chr(13) || chr(9), '()   ')"), ' +', ' ') -%}
    {{ popest.trimmed(popest.replace_all(spaced, '^[. …*]+|(?: ?(?:' ~ (marks or popest.footnote_marks()) ~ '))+ ?$', '')) }}
{%- endmacro %}
