"""The toolbar's menus of scenarios, methods and display settings."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from assets.words import LANGUAGES
from render.content.names import builtin_title
from render.dialogs import opening, saving
from render.dialogs.menu import Item, show_menu
from render.options import THEMES
from render.work.methods import MOST_CUSTOMERS, obstacle, options_for, way_of
from render.work.titles import proof_of, title_of
from render.work.ui_state import UiState
from scenarios.catalogue import builtin_names
from solver.options import RULE_KEEPING_METHODS
from solver.plan import Plan


def scenario_name(ui: UiState) -> str:
    """With a star while it has changes that are not saved."""
    history = ui.document.history
    return title_of(history.present, ui.words) + " *" * history.unsaved


def scenario_menu(ui: UiState, anchor: FRect) -> None:
    present = None if ui.document.current.source else ui.document.history.present.name
    builtin = [
        Item(
            f"scenario.{name}",
            partial(opening.open_builtin, ui, name),
            ticked=name == present,
            note=ui.words(f"about.{name}"),
            text=builtin_title(name, ui.words.lang),
        )
        for name in builtin_names()
    ]
    own = [
        Item("file.open", partial(opening.choose_scenario, ui), note=ui.words("file.drop")),
        Item("file.new", partial(opening.start_blank, ui)),
        Item("file.save_as", partial(saving.save_as, ui)),
    ]
    if opening.can_keep_times(ui):
        own.insert(1, Item("file.keep_times", partial(opening.keep_times, ui)))
    show_menu(ui, anchor, [*builtin, None, *own])


def way_items(ui: UiState, present: str, plan: Plan | None, choose: Callable[[str], object]) -> list[Item]:
    """`plan` was made in the `present` way. A way that cannot be used is greyed out, and says why."""
    words, problem, items = ui.words, ui.document.problem, []
    for way, most in MOST_CUSTOMERS.items():
        reason = obstacle(way, problem)
        note = words(f"method_note.{reason or way}", most=most)
        if way == present and plan and plan.optimal:
            note = proof_of(words, plan)
        elif (
            problem.has_rules
            and options_for(way, ui.document.given).chosen_method not in RULE_KEEPING_METHODS
        ):
            note = words("method_note.no_rules", note=note)
        action = None if reason else partial(choose, way)
        items.append(Item(f"method.{way}", action, way == present, note, words(f"method.{way}").capitalize()))
    return items


def method_menu(ui: UiState, anchor: FRect) -> None:
    document, present = ui.document, way_of(ui.document.current)

    def solve(way: str) -> None:
        document.solve(options_for(way, document.given))

    from_file = Item("file.plan", partial(opening.choose_plan, ui, document.use), present == "file")
    show_menu(ui, anchor, [*way_items(ui, present, document.current.plan, solve), None, from_file])


def display_menu(ui: UiState, anchor: FRect) -> None:
    show = ui.show
    items = [
        *(
            Item(f"display.{lang}", partial(ui.change, lang=lang), lang == ui.words.lang)
            for lang in LANGUAGES
        ),
        None,
        *(Item(f"display.{theme}", partial(ui.change, theme=theme), theme == show.theme) for theme in THEMES),
        None,
        Item("display.large_text", partial(ui.change, large_text=not show.large_text), show.large_text),
        Item("display.full_screen", ui.toggle_full_screen, ui.full_screen),
        None,
        Item("display.quit", partial(saving.quit_window, ui)),
    ]
    show_menu(ui, anchor, items)
