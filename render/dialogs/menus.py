"""The toolbar's menus of scenarios, methods and display settings."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from pygame import FRect

from assets.words import LANGUAGES, Words
from render.dialogs import open_save
from render.dialogs.menu import Item, show_menu
from render.options import THEMES
from render.work.open_plan import OpenPlan
from render.work.ui_state import UiState
from scenarios import limits
from scenarios.catalogue import builtin_names
from solver.options import SolveOptions, Variant

NO_SPLIT = "no_split"
# The ways to make a plan, with the most customers that each takes.
WAYS = {
    "paper": limits.CUSTOMERS,
    "variants": limits.CUSTOMERS,
    "search": limits.SEARCH_CUSTOMERS,
    "exact": limits.EXACT_CUSTOMERS,
    NO_SPLIT: limits.SEARCH_CUSTOMERS,
}


def options_for(way: str, open_plan: OpenPlan) -> SolveOptions:
    """Keeps the limits that were given on the command line, and no chosen variant."""
    options = replace(open_plan.options, method=None, no_split=False, start=None, threshold=None, next=None)
    return (
        replace(options, no_split=True, max_routes=None) if way == NO_SPLIT else replace(options, method=way)
    )


def way_of(open_plan: OpenPlan) -> str:
    return (
        NO_SPLIT
        if open_plan.plan.method == "search" and open_plan.options.no_split
        else open_plan.plan.method
    )


def plan_name(words: Words, open_plan: OpenPlan) -> str:
    varied = open_plan.plan.method == "paper" and open_plan.plan.variant != Variant()
    return words("method.variant" if varied else f"method.{way_of(open_plan)}")


def scenario_menu(ui: UiState, anchor: FRect) -> None:
    present = None if ui.document.current.source else ui.document.history.present.name
    builtin = [
        Item(f"scenario.{name}", partial(open_save.open_builtin, ui, name), name == present, note, name)
        for name in builtin_names()
        for note in [ui.words(f"about.{name}")]
    ]
    own = [
        Item("file.open", partial(open_save.choose_scenario, ui), note=ui.words("file.drop")),
        Item("file.new", partial(open_save.start_blank, ui)),
        Item("file.save_as", partial(open_save.save_as, ui)),
    ]
    show_menu(ui, anchor, [*builtin, None, *own])


def way_items(ui: UiState, present: str, solve: Callable[[str, SolveOptions], object]) -> list[Item]:
    """A way that cannot take so many customers is greyed out, and says so."""
    words, items = ui.words, []
    for way, most in WAYS.items():
        fits = len(ui.document.history.present.customers) <= most
        choose = partial(solve, way, options_for(way, ui.document.current)) if fits else None
        note = words(f"method_note.{way}") if fits else words("method_note.too_many", most=most)
        items.append(Item(f"method.{way}", choose, way == present, note, words(f"method.{way}").capitalize()))
    return items


def method_menu(ui: UiState, anchor: FRect) -> None:
    document, present = ui.document, way_of(ui.document.current)
    from_file = Item("file.plan", partial(open_save.choose_plan, ui, document.use), present == "file")
    show_menu(
        ui, anchor, [*way_items(ui, present, lambda _, options: document.solve(options)), None, from_file]
    )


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
        Item("display.quit", partial(open_save.quit_window, ui)),
    ]
    show_menu(ui, anchor, items)
