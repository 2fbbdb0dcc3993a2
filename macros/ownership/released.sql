{#
    What formats 1 and 2 made and did not mark: every internal model of format 1, and the views and parts of format 2.
    The list is closed, since everything that popest makes now is marked.
#}
{% macro unmarked_releases() %}
    {% set models = {
        'stg': '
            annexations area_aliases area_changes area_overrides areas building_permits cell_labels cell_places cell_rows
            census_adjustments census_characteristics census_counts control_characteristics control_totals facility_counts
            housing_changes indicators input_files postcensal_characteristics postcensal_estimates published_characteristics
            published_estimates race_estimates reviewed_warnings special_area_parts studies',
        'int': '
            adjustments alaska_dolwd_1_initial alaska_dolwd_2_controlled alaska_dolwd_3_final alaska_dolwd_applicants
            alaska_dolwd_cell_applicants alaska_dolwd_cells alaska_dolwd_checks alaska_dolwd_facilities alaska_dolwd_race_alone
            alaska_dolwd_race_combined alaska_dolwd_race_groups alaska_dolwd_race_rows alaska_dolwd_race_sources
            alaska_dolwd_results alaska_dolwd_special_areas ancestors area_changes areas arizona_oeo_a_group_quarters
            arizona_oeo_age_shares arizona_oeo_b_housing arizona_oeo_c_composite arizona_oeo_checks arizona_oeo_d_control
            arizona_oeo_indicators arizona_oeo_previous arizona_oeo_results arizona_sdo_1_postcensal arizona_sdo_2_special_census
            arizona_sdo_3_decade arizona_sdo_results bench_results benched cell_anchors cell_dates cell_dimensions cell_figures
            cell_labels cell_map cells census census_bureau_cell_series census_bureau_cells census_bureau_controlled
            census_bureau_group_quarters census_bureau_leaf_cells census_bureau_leaf_margin census_bureau_results
            census_bureau_state_margin census_bureau_top_cells census_bureau_top_margin census_bureau_totals
            census_bureau_type_totals checked_studies closure_errors controls crosswalk facility_counts figures fitted_cells
            housing_changes indicators input_rows latest_figures listed_areas maricopa_mag_1_forward maricopa_mag_2_backward
            maricopa_mag_3_forward_closed maricopa_mag_4_backward_closed maricopa_mag_5_merged maricopa_mag_completions
            maricopa_mag_results measures method_cells method_results permit_offices postcensal puerto_rico_cells
            puerto_rico_commonwealth puerto_rico_results rounded rounded_measures series series_dates slice_weights slices studies
            supplied_controls supplied_figures totals washington_ofm_1_closed washington_ofm_2_household_size
            washington_ofm_3_population washington_ofm_results
            raked_leaves__figures raked_leaves__leaves raked_leaves__cells raked_leaves__failures',
        'chk': '
            cells censuses controls figures geography housing results results_gate rows series totals totals_gate unused values',
    } %}
    {% set names = [] %}
    {% for prefix, words in models.items() %}
        {% for word in words.split() %}{% do names.append(prefix ~ '_popest__' ~ word) %}{% endfor %}
    {% endfor %}
    {% for part in ['figures', 'places', 'labels', 'rules'] %}{% do names.append('population_by_characteristic__' ~ part) %}{% endfor %}
    {{ return(names) }}
{% endmacro %}

{#
    Marks what a release made, the first time that its database is built into. What another model or a source names is left.
    A project that materializes the first model in its own way never shows that time to have passed, so there a name
    counts only at the `places` of this build's models.
#}
{% macro adopt_released(relations, places) %}
    {% set names, claimed = popest.unmarked_releases(), [] %}
    {% for node in graph.nodes.values() | list + graph.sources.values() | list if node.package_name != 'popest' %}
        {% do claimed.append((node.schema ~ '.' ~ (node.alias or node.identifier)) | lower) %}
    {% endfor %}
    {% for key, found in relations.items() if not found.is_marked and key not in claimed %}
        {% set is_named = not found.comment and found.relation.identifier in names
            and (model.config.materialized == 'popest_table' or key in places or found.relation.schema.endswith('_parts')) %}
        {% if is_named or found.is_stamped and '_popest__' in key %}
            {% do run_query(popest.mark(found.relation, found.relation.type, found.comment)) %}
            {% do found.update({'is_marked': true}) %}
        {% endif %}
    {% endfor %}
{% endmacro %}
