{{ popest.housing_unit_series(
    ref('int_popest__maricopa_mag_completions'), 'closing_housing - (all_completed - completed)', 'closing') }}
