select
    {{ popest.interpolate('100', '200', '0.25') }} as interpolated,
    {{ popest.elapsed_share("date '2004-03-01'", "date '2004-01-01'", "date '2005-01-01'") }} as elapsed,
    {{ popest.years_since("date '2000-04-01'", "date '2003-10-01'") }} as years,
    {{ popest.time_weighted_merge('1000', '2000', '0.1') }} as merged,
    {{ popest.census_ratio('1000', '800', '840') }} as moved,
    {{ popest.census_ratio('1000', '0', '840') }} as held,
    {{ popest.census_ratio('1000', '0', 'null') }} as unknown,
    {{ popest.round_half_up('2.5e0') }} as half,
    {{ popest.round_half_up('0.7e0 + 0.1e0 + 1.7e0') }} as nearly_half,
    {{ popest.extend_additively('105', '200', '100') }} as added,
    {{ popest.extend_proportionally('105', '200', '100') }} as scaled
