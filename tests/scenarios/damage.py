"""Slips and cuts, for the tests of every reader."""

import re

SLIPS = [b"", b" ", b"\n", b"\t", b",", b";", b'"', b"-", b"-1", b"0", b"1,200", b"0.5", b"nan", b"inf"]
SLIPS += [b"1e308", b"1e999", b"9" * 400, b"\xff", b"\0", b"#", b"(", b"[", b"=", b":", b"EOF", b"Total"]
SLIPS += [b"true", "²".encode(), "−".encode()]


def damaged(content, rng):
    for _ in range(rng.randint(1, 3)):
        pieces = re.split(rng.choice([rb"(\n)", rb"([\w.]+)", rb"(?s)(.)"]), content)
        here, there = rng.randrange(len(pieces)), rng.randrange(len(pieces))
        if rng.random() < 0.15:
            del pieces[here:]
        else:
            pieces[here] = pieces[there] if rng.random() < 0.3 else rng.choice(SLIPS)
        content = b"".join(pieces)
    return content
