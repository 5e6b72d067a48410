import pytest

from scenarios.text.decoding import decode, numbered_lines

UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
TEXTS = [(text, "cp1251") for text in ("Склад;0;0\n", "№;Х;У;q\n", "name,x\nКафе Nord,1\n")]
TEXTS += [(text, "cp1252") for text in ("Café,1\n", "Größe;Menge\n", "Été à Sète,1\n", "1 – 2\n")]


@pytest.mark.parametrize(("text", "code_page"), TEXTS)
def test_the_encoding_is_told_from_the_bytes(text, code_page):
    assert {decode(text.encode(encoding)) for encoding in [*UNICODE, code_page]} == {text}


def test_one_bad_byte_does_not_garble_the_rest():
    assert decode("Пекарня\nРынок".encode()[:-1]) == "Пекарня\nРыно\ufffd"


def test_lines_keep_their_numbers():
    assert list(numbered_lines(decode(b"\r\n a\r\n \r\rb\n\x1a"))) == [(2, " a"), (5, "b")]
