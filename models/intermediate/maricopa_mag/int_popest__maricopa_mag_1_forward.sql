{{ popest.housing_unit_series(ref('int_popest__maricopa_mag_completions'), 'opening_housing + completed', 'opening') }}
