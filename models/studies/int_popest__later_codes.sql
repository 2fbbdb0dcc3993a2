{{ config(enabled=popest.reads('moves')) }}

-- A change after a study's end alters nothing in it, but one list of areas serves every study. So
-- this says which codes of such changes stand for an area of the study, and which do not.
with recursive studies as (
    select * from {{ ref('int_popest__studies') }}
),

changes as (
    select * from {{ ref('int_popest__area_changes') }}
),

later_shares as (
    select *, count(*) over (partition by study_id, from_area_id) > 1 as is_split
    from changes
    where not is_in_force
),

later as (
    select * from later_shares
    where from_area_id != to_area_id
),

codes as (
    select study_id, from_area_id as area_id from later
    union
    select study_id, to_area_id as area_id from later
),

-- A code's figures include those of the codes that had passed into it by the study's end.
sources as (
    select study_id, area_id, area_id as source_id, date '9999-12-31' as until_date, 0 as hops
    from codes
    union all
    select
        sources.study_id, sources.area_id, changes.from_area_id as source_id,
        changes.effective_date as until_date, sources.hops + 1 as hops
    from sources
    inner join changes
        on sources.study_id = changes.study_id and sources.source_id = changes.to_area_id
    where changes.is_in_force and changes.from_area_id != changes.to_area_id
        and changes.effective_date <= sources.until_date and sources.hops < {{ popest.max_depth() }}
),

named as (
    select
        sources.study_id, sources.area_id, sources.hops, mentions.table_name, mentions.row_date,
        mentions.row_date between studies.start_date and studies.end_date as is_in_study,
        mentions.row_date between studies.start_date and studies.last_date
        and mentions.row_date < sources.until_date as is_in_series
    from sources
    inner join studies on sources.study_id = studies.study_id
    inner join {{ ref('int_popest__input_rows') }} as mentions
        on sources.source_id = mentions.area_id
    where {{ popest.serves('mentions', 'studies') }}
),

listed as (
    select distinct study_id, area_id from named
    where table_name = 'areas' and hops = 0
),

-- An area that is said to have lain in another listed parent until then is in that one.
earlier_parents as (
    select
        later_shares.study_id, later_shares.from_area_id as area_id,
        {{ popest.min_by('later_shares.from_parent_id', 'later_shares.effective_date') }}
            as parent_id
    from later_shares
    inner join listed
        on later_shares.study_id = listed.study_id and later_shares.from_parent_id = listed.area_id
    group by later_shares.study_id, later_shares.from_area_id
),

parents as (
    select codes.study_id, codes.area_id
    from codes
    inner join studies on codes.study_id = studies.study_id
    inner join {{ ref('stg_popest__areas') }} as children on codes.area_id = children.parent_id
    left join earlier_parents
        on codes.study_id = earlier_parents.study_id and children.area_id = earlier_parents.area_id
    where {{ popest.serves('children', 'studies') }} and earlier_parents.area_id is null
    union
    select study_id, parent_id as area_id from earlier_parents
),

figures as (
    select distinct study_id, area_id, table_name, row_date, is_in_study from named
    where is_in_series and (table_name like 'census%' or table_name like 'postcensal%')
),

-- An area existed in the study if it has figures then, or areas in it, or had been given a share.
existing as (
    select study_id, area_id from figures
    where is_in_study
    union
    select study_id, area_id from parents
    union
    select study_id, to_area_id as area_id from changes
    where is_in_force
),

-- Each code is followed forward as far as a listed one.
paths as (
    select
        study_id, from_area_id as area_id, to_area_id, effective_date, share, is_split, 1 as hops
    from later
    union all
    select
        paths.study_id, paths.area_id, later.to_area_id, later.effective_date,
        paths.share * later.share as share, paths.is_split or later.is_split as is_split,
        paths.hops + 1 as hops
    from paths
    inner join later on paths.study_id = later.study_id and paths.to_area_id = later.from_area_id
    left join listed on paths.study_id = listed.study_id and paths.to_area_id = listed.area_id
    where listed.area_id is null and paths.area_id != paths.to_area_id
        and later.effective_date >= paths.effective_date and paths.hops < {{ popest.max_depth() }}
),

successors as (
    select
        paths.study_id, paths.area_id, paths.to_area_id,
        sum(paths.share) as share, bool_or(paths.is_split) as is_split
    from paths
    inner join listed on paths.study_id = listed.study_id and paths.to_area_id = listed.area_id
    where paths.area_id != paths.to_area_id
    group by paths.study_id, paths.area_id, paths.to_area_id
),

families as (
    select study_id, to_area_id, area_id from successors
    union
    select study_id, to_area_id, to_area_id as area_id from successors
),

-- Two codes with a figure on the same day are two areas, not one under two names.
lives as (
    select
        families.study_id, families.to_area_id,
        min(families.area_id) != max(families.area_id) as is_merger,
        bool_or(figures.area_id = families.to_area_id) as uses_new_code
    from families
    inner join figures
        on families.study_id = figures.study_id and families.area_id = figures.area_id
    group by families.study_id, families.to_area_id, figures.table_name, figures.row_date
),

judged as (
    select
        successors.*,
        listed.area_id is not null as is_listed,
        earlier.area_id is not null as existed,
        successor.area_id is not null as successor_existed,
        parents.area_id is not null as successor_is_parent,
        coalesce(evidence.is_merger, false) as is_merger,
        coalesce(evidence.uses_new_code, false) as uses_new_code
    from successors
    left join listed
        on successors.study_id = listed.study_id and successors.area_id = listed.area_id
    left join existing as earlier
        on successors.study_id = earlier.study_id and successors.area_id = earlier.area_id
    left join existing as successor
        on successors.study_id = successor.study_id and successors.to_area_id = successor.area_id
    left join parents
        on successors.study_id = parents.study_id and successors.to_area_id = parents.area_id
    left join (
        select
            study_id, to_area_id,
            bool_or(is_merger) as is_merger, bool_or(uses_new_code) as uses_new_code
        from lives
        group by study_id, to_area_id
    ) as evidence
        on successors.study_id = evidence.study_id and successors.to_area_id = evidence.to_area_id
),

renamed as (
    select study_id, area_id, to_area_id
    from judged
    where not is_split and case
            when is_listed then existed and uses_new_code and not is_merger
            else successor_is_parent or not is_merger and (existed or successor_existed)
        end
),

others as (
    select judged.*
    from judged
    left join renamed on judged.study_id = renamed.study_id and judged.area_id = renamed.area_id
    where renamed.area_id is null
),

heirs as (
    select
        *,
        row_number() over (
            partition by study_id, area_id order by share desc nulls last, to_area_id asc
        ) as place
    from others
    where existed and not is_listed and not successor_is_parent
)

-- One area under two codes goes by the later.
select study_id, area_id, to_area_id as same_as_id, {{ popest.as_text('null') }} as listed_as_id
from renamed
union all
-- One that has since been split or merged is listed where the most of it went.
select study_id, area_id, null as same_as_id, to_area_id as listed_as_id
from heirs
where place = 1
union all
-- One that did not yet exist is in no sum. Its rows go to the area that it came from, if only one.
select
    others.study_id, others.to_area_id as area_id,
    case
        when count(case when others.existed then 1 end) = 1
            then max(case when others.existed then others.area_id end)
    end as same_as_id,
    null as listed_as_id
from others
left join renamed
    on others.study_id = renamed.study_id and others.to_area_id = renamed.to_area_id
where not others.successor_existed and renamed.area_id is null
group by others.study_id, others.to_area_id
