from pathlib import Path

import pytest

from compose.elsewhere import check_file, check_on_firmware, on_each_interpreter
from firmware import needs_firmware

HERE = Path(__file__).parent
MAIN_PATHS = {
    HERE.parent / "animation" / "test_modifiers.py": [
        "test_a_reversed_comet_is_the_forward_one_flipped",
        "test_a_fade_to_amber_rises_steadily_ends_on_amber_and_holds",
        "test_a_very_slow_animation_keeps_time",
    ],
    HERE / "test_layers_and_zones.py": [
        "test_a_layers_own_mode_wins_and_survives_modifiers",
        "test_four_zones_and_three_layers_make_one_write_a_frame",
    ],
    HERE / "test_playlist.py": [
        "test_next_previous_and_jump",
        "test_after_a_stall_one_frame_is_at_the_right_place_with_one_event",
    ],
    HERE / "test_transitions.py": [
        "test_a_button_pressed_on_every_frame_never_darkens_a_dimmed_show",
        "test_the_last_moment_of_a_very_long_transition",
    ],
    HERE.parent / "animation" / "test_state.py": [
        "test_each_place_has_its_own_state",
        "test_an_effect_whose_draw_takes_no_state_keeps_start_step_and_rate_for_itself",
        "test_a_grid_shifts_and_spreads_both_ways",
    ],
    HERE.parent / "animation" / "test_own_effects.py": [
        "test_own_effects_compose_like_the_built_in_ones"
    ],
}


@on_each_interpreter
@pytest.mark.parametrize("path", MAIN_PATHS, ids=lambda path: path.stem)
def test_on_other_interpreters(run, path):
    check_file(run, path)


@needs_firmware
def test_main_paths_on_the_firmware():
    check_on_firmware(MAIN_PATHS)
