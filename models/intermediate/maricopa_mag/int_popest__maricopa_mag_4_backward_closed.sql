{#- The backward series already meets the closing census, so this is the inverted Das Gupta: R (P0 / R0)^(1 - f). #}
{{ popest.close_housing_unit_series(ref('int_popest__maricopa_mag_2_backward')) }}
