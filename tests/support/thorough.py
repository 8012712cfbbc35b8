"""The slow tests that run only with `--thorough`, so that the usual run stays under 15 minutes.

A name with no case in brackets stands for all its cases.
"""

THOROUGH = {
    "test_areas_and_neighbours.py": ("test_a_d_is_true_in_any_crs_across_a_region",),
    "test_design_algorithm.py": (
        "test_an_existing_site_comes_back_whole_and_its_drawing_reads_back",
        "test_the_options_agree_with_the_study_and_with_hand_arithmetic",
    ),
    "test_design_and_study.py": (
        "test_rods_that_only_winter_needs_are_found_and_the_study_agrees_in_each_season",
        "test_the_options_say_what_they_leave_out_and_what_metal_cannot_mend",
        "test_the_study_gives_the_design_its_verdict_and_figures[1]",
        "test_the_study_gives_the_design_its_verdict_and_figures[2]",
        "test_the_study_gives_the_design_its_verdict_and_figures[3]",
    ),
    "test_design_search.py": (
        "test_a_crew_could_build_it_in_any_outline",
        "test_on_annex_b_no_even_grid_passes_without_much_more_conductor",
        "test_rods_are_used_where_they_reach_good_soil_unless_they_are_dear",
    ),
    "test_design_site.py": ("test_the_search_aims_at_what_the_study_judges",),
    "test_design_soils.py": (
        "test_a_range_that_no_metal_meets_is_said_plainly_and_gravel_is_held_to_it_too",
        "test_a_season_counts_by_its_months_and_in_full_without_them",
        "test_a_target_is_met_at_the_confidence_and_the_best_fit_alone_would_not_be",
        "test_the_worst_soils_are_left_to_fail_as_the_confidence_allows",
    ),
    "test_design_verdict.py": ("test_a_design_that_passes_passes_the_study_whatever_the_cells",),
    "test_laws.py": (
        "test_a_site_in_a_fleet_gives_what_it_gives_alone[True]",
        "test_the_chain_gives_the_studys_verdict_over_the_range_and_the_seasons[0-0.5-pass]",
        "test_the_chain_gives_the_studys_verdict_over_the_range_and_the_seasons[2-1.05-fail]",
    ),
    "test_live_results.py": (
        "test_a_change_by_another_program_is_noticed",
        "test_a_filter_leaves_nothing_out",
        "test_a_project_that_is_closed_during_a_run_gets_nothing",
        "test_a_removed_layer_still_counts_and_the_panel_says_so",
        "test_a_saved_study_that_is_moved_shows_the_same_results_and_gives_the_same_report",
        "test_damaged_results_are_made_again",
        "test_lightning_works_the_same_way",
        "test_only_what_an_edit_touched_is_done_again",
        "test_removed_results_come_back_with_the_next_run",
        "test_results_of_edits_that_were_never_saved_are_stale_on_reopening",
        "test_the_results_leave_with_the_studys_last_layer",
        "test_two_studies_keep_their_own_results_and_the_panel_follows_the_layer",
        "test_undo_brings_the_earlier_figures_back",
        "test_unloading_during_a_run_leaves_nothing_behind_but_marked_results",
        "test_what_the_toolbox_mapped_is_marked_once_the_study_changes",
        "test_without_live_an_edit_marks_the_results_until_it_is_undone_or_run",
    ),
    "test_matrix_free.py": (
        "test_tiled_rasters_and_single_points_agree_with_the_direct_sum[piles-0.4-5]",
        "test_tiled_rasters_and_single_points_agree_with_the_direct_sum"
        "[slopes and a well-7.0-2000]",
    ),
    "test_metal_not_bare.py": ("test_the_chain_gives_a_valve_on_a_long_pipe_the_study_s_voltage",),
    "test_network.py": ("test_redrawing_leaves_the_result_alone",),
    "test_new_study.py": ("test_the_earthing_example_runs_from_its_layers_alone",),
    "test_package.py": ("test_the_documented_script_runs_from_an_installed_copy_without_qgis",),
    "test_panel_inputs.py": (
        "test_a_design_goes_into_the_study_and_passes_there",
        "test_a_finding_about_a_feature_zooms_to_it",
        "test_a_finding_is_accepted_and_withdrawn_in_the_panel_for_one_subject_only",
        "test_a_generated_grid_replaces_the_main_one_and_is_undone_as_one_step",
        "test_a_list_takes_decimal_commas_and_is_stored_beyond_doubt",
        "test_a_schlumberger_sheet_gives_the_same_soil_from_within_the_study",
        "test_a_site_in_degrees_is_drawn_in_its_utm_zone",
        "test_sensitivity_starts_from_the_studys_own_risk",
        "test_the_grid_takes_new_sizes_only_when_asked",
        "test_the_shipped_model_opens_with_the_studys_survey_and_settings",
        "test_the_title_block_is_kept_and_starts_no_run",
    ),
    "test_published.py": ("test_the_case_study_runs",),
    "test_range_verdict.py": (
        "test_soils_are_drawn_neither_for_a_first_answer_nor_for_a_moved_conductor",
    ),
    "test_short_cut.py": (
        "test_it_gives_what_full_solves_give_and_never_less_once_allowed_for[busy]",
    ),
    "test_small_stack.py": ("test_a_fit_a_chart_and_both_solvers_run_on_a_small_stack",),
    "test_soil_range.py": (
        "test_a_fitted_table_gives_the_range_of_its_survey",
        "test_a_table_that_is_no_longer_the_fit_has_no_range_and_cannot_pass",
        "test_each_site_of_a_fleet_has_its_own_range_and_seasons",
        "test_the_synthetic_example_passes_in_every_season",
    ),
    "test_surface.py": ("test_maxima_do_not_depend_on_the_cell_size[3]",),
    "test_toolbox.py": (
        "test_it_runs_twice_as_a_background_task[earthingstudy]",
        "test_it_runs_twice_as_a_background_task[runstudy]",
        "test_it_runs_twice_as_a_background_task[surveytoalarp]",
    ),
    "test_transaction.py": (
        "test_a_cancel_at_any_stage_changes_nothing",
        "test_a_failed_write_at_any_stage_changes_nothing",
        "test_a_real_full_disk_is_an_error",
    ),
    "test_zip.py": ("test_the_main_job_runs_from_it",),
}


def is_thorough(item):
    return not {item.name, item.originalname}.isdisjoint(THOROUGH.get(item.path.name, ()))
