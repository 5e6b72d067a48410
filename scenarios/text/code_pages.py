"""Guessing the code page of text that is not Unicode, by the words that each reading gives.

charset-normalizer is weak on short files, so it is asked only when none of our languages fits.
"""

import re
from typing import NamedTuple

from scenarios.text.vocabulary import folded, spelled_in, words_of

WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
SIGNS = re.compile("[\xa0«»„“”‘’–—…№°€£·ºª，。（）、：；]")  # these may stand between words
FAIR_SHARE = 0.6  # of the letters, for a reading to be believed
RUSSIAN = "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"


class CodePage(NamedTuple):
    name: str
    languages: str  # as `vocabulary.toml` calls them
    letters: str = ""  # beyond a to z
    common: tuple[bytes, bytes] | None = None  # or else the first and last of the everyday characters


# Of two that read a file equally well, the first wins.
CODE_PAGES = (
    CodePage("cp1252", "french german spanish portuguese italian", "àáâãäåæçèéêëìíîïñòóôõöøùúûüÿßœ"),
    CodePage("cp1251", "russian", RUSSIAN),
    CodePage("gb18030", "chinese", common=(b"\xb0\xa1", b"\xd7\xf9")),
    CodePage("cp1250", "polish", "ąćęłńóśźż"),
    CodePage("cp1254", "turkish", "âçğıîöşüİ"),
    CodePage("iso8859-2", "polish", "ąćęłńóśźż"),
    CodePage("cp1250", "", "áäčďéěíľňóôöőřšťúůüűýž"),  # Czech, Slovak and Hungarian
    CodePage("cp1252", "", "áæðéíóöúýþ"),  # Icelandic
    CodePage("cp1251", "", RUSSIAN + "ґєіїў"),  # Ukrainian and Belarusian
    CodePage("mac-cyrillic", "russian", RUSSIAN),
    CodePage("cp866", "russian", RUSSIAN),
    CodePage("koi8-r", "russian", RUSSIAN),
    CodePage("big5", "chinese", common=(b"\xa4\x40", b"\xc6\x7e")),
    CodePage("mac-roman", "french german spanish portuguese italian", "àáâãäåçèéêëìíîïñòóôõöøùúûüß"),
    CodePage("cp932", "", common=(b"\x82\x40", b"\x98\x72")),  # Japanese
)


def guess_code_page(data: bytes) -> str:
    lines = data[:200_000].splitlines()[:5] + re.findall(
        rb"[ -~]{0,40}[\x80-\xff][^\r\n]{0,200}", data[:200_000]
    )
    sample = b"\n".join(line[:400] for line in lines[:200])
    if sample.isascii():  # the first odd byte is far down
        start = data.rfind(b"\n", 0, len(re.match(rb"[\x00-\x7f]*", data)[0]))  # type: ignore[index]
        sample = data[start + 1 :][:4000]
    merits = {page: _merit(sample, page) for page in CODE_PAGES}
    best = max(merits, key=lambda page: merits[page])
    if merits[best][0] >= FAIR_SHARE:
        return best.name
    from charset_normalizer import from_bytes

    other = from_bytes(sample).best() if len(sample) > 200 else None
    return other.encoding if other and not other.encoding.startswith("utf") else best.name


def _merit(sample: bytes, page: CodePage) -> tuple[float, int]:
    """The share of the odd letters that make likely words, and then how many of the words we know."""
    text = sample.decode(page.name, errors="replace")
    words = [word for word in WORD.findall(SIGNS.sub(" ", text)) if not word.isascii()]
    sizes = [sum(not letter.isascii() for letter in word) for word in words]
    likely = sum(size * _likelihood(word, page) for word, size in zip(words, sizes, strict=True))
    ours = set(folded(" ".join(map(spelled_in, page.languages.split()))).split())
    known = {word for word in words_of(text[:500]) if len(word) > 3 or not word.isascii()} & ours
    known -= set(spelled_in("english").split())
    return round(likely / sum(sizes), 2) if words else 1, len(known)


def _likelihood(word: str, page: CodePage) -> float:
    odd = [letter for letter in word if not letter.isascii()]
    if page.common:
        first, last = page.common
        codes = [letter.encode(page.name, errors="replace") for letter in odd]
        everyday = sum(first <= code <= last and code[-1] >= first[-1] for code in codes)
        return 0 if re.search("[a-z]", word) and len(odd) == 1 else everyday / len(odd)
    if not all(letter in page.letters or letter.lower() in page.letters for letter in odd):
        return 0
    if not (word.replace("ß", "").isupper() or word[1:].islower() or len(word) == 1):
        return 0.3
    if re.search("[ìòù].", word):  # Italian has these at the end, and elsewhere they are likelier Czech
        return 0.8 * (len(odd) < len(word))
    # A Russian word is made of odd letters alone, where a Western word has a few among plain ones.
    if "я" in page.letters:
        return float(len(odd) == len(word))
    return 0.9 if word == odd[0] else float(len(odd) < len(word))
