import ast
import re
import tomllib

import pytest

from assets.messages import BLANK, translated, translations
from assets.words import FOLDER
from scenarios.errors import InputError
from scenarios.load import load
from scenarios.options import ReadOptions
from solver.files.plan_file import check_file
from tests.assets.source_messages import messages
from tests.running import ROOT

TABLE = "name,x,y,demand\nDepot,0,0,0\n"


@pytest.mark.parametrize(
    ("text", "russian"),
    [
        (TABLE + "A,1,2,four\n", "строка 3, спрос: «four» — не число. Запишите его цифрами, например 12,5."),
        (TABLE + "A,1,,4\n", "строка 3, y: ячейка пуста, координаты не хватает. Заполните её."),
        (TABLE + "A,1,2,-4\n", "строка 3: спрос равен -4. Отрицательный спрос"),
        ("3 100\n60 60 60\n0 0\n", "файл DIMACS оборван: при числе клиентов 3 чисел должно быть 13, а их 7."),
        ("", "файл пуст."),
    ],
)
def test_a_reader_s_error_keeps_its_file_and_its_values(tmp_path, text, russian):
    (path := tmp_path / "row 1.csv").write_text(text, encoding="utf-8")
    with pytest.raises(InputError) as error:
        load(path, ReadOptions(capacity=10))
    assert translated(str(error.value), "ru").startswith(f"{path}: {russian}")
    assert translated(str(error.value), "en") == str(error.value)


def test_a_part_is_translated_in_its_turn(tmp_path, intro):
    (path := tmp_path / "plan.txt").write_text("0 - 1 (60) - 2 (40) - 0\n0 - 3 (60) - 0\n", encoding="utf-8")
    with pytest.raises(InputError) as error:
        check_file(intro, path).playable_plan()
    assert translated(str(error.value), "ru") == "план недопустим: клиенту 2 нужно 60, а он получает 40."


def test_an_unknown_message_stays_whole():
    assert translated("a.vrp: line 2: row upon row of {0}", "ru") == "a.vrp: строка 2: row upon row of {0}"


@pytest.mark.parametrize(
    ("english", "russian"),
    [
        (
            "a.vrp: ignored without --timed: time windows, travel times",
            "a.vrp: пока время не учитывается (--timed), пропущено: временные окна, время в пути",
        ),
        (
            "the speed is -1. Give a number from 0 to 1,000.",
            "скорость: значение -1 не подходит. Нужно число от 0 до 1\xa0000.",
        ),
        (
            "DEMAND_SECTION lacks the nodes 1, 2 and 3 more. Add a line for each.",
            "в DEMAND_SECTION нет узлов 1, 2 и ещё 3.",
        ),
        ("a: the distance from 3 to 0 is inf. Give a number from 0 to 9.", "a: расстояние от 3 до 0 равно"),
        ("'1,200' is ambiguous. Leave the comma out, or use a point.", "«1,200» можно понять двояко."),
        ("several customers are called 'the depot: a'. Give its number.", "название «the depot: a» носят"),
    ],
)
def test_lists_and_numbers_are_translated_and_a_user_s_text_is_not(english, russian):
    assert translated(english, "ru").startswith(russian)


def catalogue_of(topic):
    return tomllib.loads((FOLDER / "messages" / "ru" / f"{topic}.toml").read_text(encoding="utf-8"))


def test_the_catalogue_has_only_words_that_the_code_still_says():
    files = [
        path for name in ("scenarios", "solver", "sim", "render") for path in (ROOT / name).rglob("*.py")
    ]
    nodes = [node for path in files for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))]
    said = " ".join(
        node.value for node in nodes if isinstance(node, ast.Constant) and type(node.value) is str
    )
    said += " ".join(text for _, _, text in messages())
    from_the_system = ("No such file", "Permission denied", *catalogue_of("system"))
    for english, russian in translations("ru").items():
        pieces = BLANK.split(english)
        assert russian.format(*pieces[1::2])
        # Two words in a row, since the code puts some messages together from parts.
        phrases = [re.findall(r"[A-Za-z]+ [a-z]+", piece) for piece in pieces[::2]]
        found = [phrase in said for each in phrases for phrase in each]
        assert english.startswith(from_the_system) or sum(found) >= len(found) / 2, english
