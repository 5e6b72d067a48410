"""What each key does, outside a text field."""

from functools import partial

from render.dialogs import opening, saving
from render.dialogs.help import show_help
from render.kit.target import Action, Target
from render.options import VIEWS
from render.views.view import View
from render.work.ui_state import UiState

# Held down, these act again and again. Any other key acts once.
REPEATING = ("left", "right", "shift+left", "shift+right", "+", "-", "ctrl+z", "ctrl+y", "ctrl+shift+z")


def press_key(name: str, ui: UiState, view: View, targets: list[Target]) -> None:
    """`name` is from `keys.key_name`, and `targets` are the controls on the screen."""
    if name == "ctrl+q":
        saving.quit_window(ui)
    elif name == "f11":
        ui.toggle_full_screen()
    elif name == "escape" and ui.notice:
        ui.dismiss()
    elif not ui.dialog:
        _common_keys(ui, view).get(name, partial(view.key, name))()
    elif name in ("escape", "?"):
        ui.close()
    elif name == "enter":
        next((target.click for target in targets if target.default and target.click), lambda: None)()


def _common_keys(ui: UiState, view: View) -> dict[str, Action]:
    playback = view.playback
    keys: dict[str, Action] = {
        "space": playback.toggle,
        "right": playback.next_mark,
        "left": playback.previous_mark,
        "shift+right": partial(playback.nudge, 1),
        "shift+left": partial(playback.nudge, -1),
        "home": partial(playback.pause_at, 0),
        "end": partial(playback.pause_at, playback.end),
        "+": partial(playback.faster, 1),
        "-": partial(playback.faster, -1),
        "f": view.viewport.fit,
        "?": partial(show_help, ui),
        "ctrl+o": partial(opening.choose_scenario, ui),
        "ctrl+s": partial(saving.save_hand_plan if ui.show.view == "plan" else saving.save, ui),
    }
    return keys | {str(number): partial(ui.change, view=each) for number, each in enumerate(VIEWS, 1)}
