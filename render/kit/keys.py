"""From a key press to the name of what it does, on any keyboard layout."""

import pygame

NAMED = {
    pygame.K_SPACE: "space",
    pygame.K_LEFT: "left",
    pygame.K_RIGHT: "right",
    pygame.K_HOME: "home",
    pygame.K_END: "end",
    pygame.K_ESCAPE: "escape",
    pygame.K_RETURN: "enter",
    pygame.K_KP_ENTER: "enter",
    pygame.K_TAB: "tab",
    pygame.K_INSERT: "insert",
    pygame.K_DELETE: "delete",
    pygame.K_BACKSPACE: "delete",
    pygame.K_F1: "?",
    pygame.K_F11: "f11",
    pygame.K_EQUALS: "+",
    pygame.K_KP_PLUS: "+",
    pygame.K_KP_MINUS: "-",
}
SHIFTED = ("left", "right", "tab", "insert", "z")  # Shift changes what these do


def key_name(event: pygame.Event) -> str:
    """Such as `space`, `f`, `shift+left` or `ctrl+s`."""
    name = NAMED.get(event.key) or _character(event)
    mod = getattr(event, "mod", 0)
    if mod & pygame.KMOD_SHIFT and name in SHIFTED:
        name = f"shift+{name}"
    return f"ctrl+{name}" if is_shortcut(mod) else name


def is_shortcut(modifiers: int) -> bool:
    """Ctrl or Cmd is held. Windows reports AltGr, which types letters such as ż, as Ctrl with Alt."""
    return bool(modifiers & (pygame.KMOD_CTRL | pygame.KMOD_GUI) and not modifiers & pygame.KMOD_ALT)


def _character(event: pygame.Event) -> str:
    typed, place = getattr(event, "unicode", ""), getattr(event, "scancode", 0)
    if typed in ("?", "+", "-"):
        return str(typed)
    if pygame.KSCAN_1 <= place <= pygame.KSCAN_9:
        return str(place - pygame.KSCAN_1 + 1)
    # A layout with no Latin letters, such as the Russian, is read by where the key is.
    if not 0 < event.key < 128 and pygame.KSCAN_A <= place <= pygame.KSCAN_Z:
        return chr(ord("a") + place - pygame.KSCAN_A)
    return chr(event.key) if 0 < event.key < 128 else ""
