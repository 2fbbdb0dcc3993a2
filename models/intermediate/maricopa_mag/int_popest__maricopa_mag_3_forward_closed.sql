{{ popest.close_housing_unit_series(ref('int_popest__maricopa_mag_1_forward')) }}
