"""The kinds of value that a flag takes."""

import argparse
import re

Parser = argparse.ArgumentParser


def number(text: str) -> float:
    """With a decimal point, or with a decimal comma where that cannot be a thousands separator."""
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", text):
        raise argparse.ArgumentTypeError(f"'{text}' is ambiguous. Leave the comma out, or use a point.")
    try:
        return int(text) if text.isdigit() else float(text.replace(",", "."))
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is not a number.") from None


def minutes(text: str) -> float:
    """Counted from the start of the day, where people are apt to write a clock time."""
    if ":" in text:
        raise argparse.ArgumentTypeError(
            f"'{text}' is a clock time. Give minutes from the start of the day, such as 240 for four hours."
        )
    return number(text)


def whole(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number.") from None


def size(text: str) -> tuple[int, int]:
    if match := re.fullmatch(r"(\d{1,9})[xX×х](\d{1,9})", text):
        return int(match[1]), int(match[2])
    raise argparse.ArgumentTypeError(f"'{text}' is not a size. Write WxH, such as 1280x800.")


def band(text: str) -> tuple[float, float]:
    low, dash, high = text.partition("-")
    if not low or (dash and not high):
        raise argparse.ArgumentTypeError(f"'{text}' is not a band. Write LOW-HIGH, such as 10-50.")
    return number(low), number(high or low)
