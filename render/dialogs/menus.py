"""The toolbar's menus of scenarios, methods and display settings."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from pygame import FRect

from assets.words import LANGUAGES, Words
from render.desk import Desk
from render.dialogs import documents
from render.dialogs.menu import Item, show_menu
from render.options import THEMES
from render.work.lesson import Lesson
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


def options_for(way: str, lesson: Lesson) -> SolveOptions:
    """Keeps the limits that were given on the command line, and no chosen variant."""
    options = replace(lesson.options, method=None, no_split=False, start=None, threshold=None, next=None)
    return (
        replace(options, no_split=True, max_routes=None) if way == NO_SPLIT else replace(options, method=way)
    )


def way_of(lesson: Lesson) -> str:
    return NO_SPLIT if lesson.plan.method == "search" and lesson.options.no_split else lesson.plan.method


def plan_name(words: Words, lesson: Lesson) -> str:
    varied = lesson.plan.method == "paper" and lesson.plan.variant != Variant()
    return words("method.variant" if varied else f"method.{way_of(lesson)}")


def scenario_menu(desk: Desk, anchor: FRect) -> None:
    present = None if desk.bench.lesson.source else desk.bench.history.present.name
    builtin = [
        Item(f"scenario.{name}", partial(documents.open_builtin, desk, name), name == present, note, name)
        for name in builtin_names()
        for note in [desk.words(f"about.{name}")]
    ]
    own = [
        Item("file.open", partial(documents.choose_scenario, desk), note=desk.words("file.drop")),
        Item("file.new", partial(documents.start_blank, desk)),
        Item("file.save_as", partial(documents.save_as, desk)),
    ]
    show_menu(desk, anchor, [*builtin, None, *own])


def way_items(desk: Desk, present: str, solve: Callable[[str, SolveOptions], object]) -> list[Item]:
    """A way that cannot take so many customers is greyed out, and says so."""
    words, items = desk.words, []
    for way, most in WAYS.items():
        fits = len(desk.bench.history.present.customers) <= most
        choose = partial(solve, way, options_for(way, desk.bench.lesson)) if fits else None
        note = words(f"method_note.{way}") if fits else words("method_note.too_many", most=most)
        items.append(Item(f"method.{way}", choose, way == present, note, words(f"method.{way}").capitalize()))
    return items


def method_menu(desk: Desk, anchor: FRect) -> None:
    bench, present = desk.bench, way_of(desk.bench.lesson)
    from_file = Item("file.plan", partial(documents.choose_plan, desk, bench.use), present == "file")
    show_menu(
        desk, anchor, [*way_items(desk, present, lambda _, options: bench.solve(options)), None, from_file]
    )


def display_menu(desk: Desk, anchor: FRect) -> None:
    show = desk.show
    items = [
        *(
            Item(f"display.{lang}", partial(desk.change, lang=lang), lang == desk.words.lang)
            for lang in LANGUAGES
        ),
        None,
        *(
            Item(f"display.{theme}", partial(desk.change, theme=theme), theme == show.theme)
            for theme in THEMES
        ),
        None,
        Item("display.large_text", partial(desk.change, large_text=not show.large_text), show.large_text),
        Item("display.full_screen", desk.toggle_full_screen, desk.full_screen),
        None,
        Item("display.quit", partial(documents.quit_window, desk)),
    ]
    show_menu(desk, anchor, items)
