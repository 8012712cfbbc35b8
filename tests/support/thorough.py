"""The slow tests that run only with `--thorough`, so that the usual run stays under 15 minutes.

Most are further cases of a test that always runs.
"""

THOROUGH = {
    "test_design_soils.py": (
        "test_a_target_is_met_at_the_confidence_and_the_best_fit_alone_would_not_be[the standard]",
        "test_a_target_is_met_at_the_confidence_and_the_best_fit_alone_would_not_be[a touch limit]",
        "test_a_target_is_met_at_the_confidence_and_the_best_fit_alone_would_not_be[a step limit]",
        "test_a_season_counts_by_its_months_and_in_full_without_them",
        "test_a_range_that_no_metal_meets_is_said_plainly_and_gravel_is_held_to_it_too",
        "test_the_worst_soils_are_left_to_fail_as_the_confidence_allows",
    ),
    "test_matrix_free.py": (
        "test_tiled_rasters_and_single_points_agree_with_the_direct_sum"
        "[slopes and a well-7.0-2000]",
        "test_tiled_rasters_and_single_points_agree_with_the_direct_sum[piles-0.4-5]",
    ),
    "test_surface.py": ("test_maxima_do_not_depend_on_the_cell_size[3]",),
    "test_design_and_study.py": (
        "test_the_study_gives_the_design_its_verdict_and_figures[1]",
        "test_the_study_gives_the_design_its_verdict_and_figures[2]",
        "test_the_study_gives_the_design_its_verdict_and_figures[3]",
        "test_rods_that_only_winter_needs_are_found_and_the_study_agrees_in_each_season",
    ),
    "test_published.py": ("test_the_case_study_runs",),
    "test_laws.py": (
        "test_a_site_in_a_fleet_gives_what_it_gives_alone[True]",
        "test_the_chain_gives_the_studys_verdict_over_the_range_and_the_seasons[0-0.5-pass]",
        "test_the_chain_gives_the_studys_verdict_over_the_range_and_the_seasons[2-1.05-fail]",
    ),
    "test_soil_range.py": ("test_the_synthetic_example_passes_in_every_season",),
    "test_transaction.py": ("test_a_cancel_at_any_stage_changes_nothing",),
    "test_toolbox.py": (
        "test_it_runs_twice_as_a_background_task[surveytoalarp]",
        "test_it_runs_twice_as_a_background_task[runstudy]",
    ),
    "test_panel_inputs.py": (
        "test_a_design_goes_into_the_study_and_passes_there[1]",
        "test_a_generated_grid_replaces_the_main_one_and_is_undone_as_one_step",
        "test_a_finding_is_accepted_and_withdrawn_in_the_panel_for_one_subject_only",
    ),
    "test_live_results.py": (
        "test_a_saved_study_that_is_moved_shows_the_same_results_and_gives_the_same_report",
        "test_two_studies_keep_their_own_results_and_the_panel_follows_the_layer",
        "test_damaged_results_are_made_again[touch.tif]",
        "test_only_what_an_edit_touched_is_done_again",
        "test_results_of_edits_that_were_never_saved_are_stale_on_reopening",
    ),
}


def is_thorough(item):
    return item.name in THOROUGH.get(item.path.name, ())
