"""Headers and code pages of other languages."""

import pytest

from scenarios.text.decoding import decode

HEADERS = {
    "cp1250": "Nazwa;Szerokość geograficzna;Długość geograficzna;Zapotrzebowanie [kg]",
    "cp1252": "Nome do cliente;Latitude;Longitude;Procura por mês",
    "latin-1": "Negozio;Latitudine;Longitudine;Quantità",
    "cp1254": "MÜŞTERİ ADI;ENLEM;BOYLAM;TALEP MİKTARI",
    "ascii": "Nama Pelanggan;Lintang;Bujur;Jumlah Permintaan",
    "gbk": "客户名称;纬度;经度;需求量（吨）",
    "big5": "客戶名稱;緯度;經度;需求量",
    "cp866": "Название;Широта;Долгота;Спрос",
    "koi8-r": "Название;Широта;Долгота;Спрос",
}


@pytest.mark.parametrize("code_page", HEADERS)
def test_headers(opened, code_page):
    text = f"{HEADERS[code_page]}\nDepot;50;8;0\nInn;50,1;8,2;4"
    for encoding in ("utf-8", code_page):
        scenario = opened(text.encode(encoding), capacity=9)
        assert (scenario.customers[0][1:], scenario.geographic) == ((8.2, 50.1, 4, "Inn"), True)
        assert len(scenario.warnings) == (encoding not in ("utf-8", "ascii"))


def test_chinese_axes(opened):
    assert opened("客户编号,横坐标,Y坐标/km,需求量\n0,0,0,0\n7,1,2,3", capacity=9).customers == (
        ("7", 1, 2, 3, ""),
    )


@pytest.mark.parametrize(
    ("code_page", "text"),
    [
        ("cp1250", "Łódź,Kraków,Gdańsk"),
        ("cp1250", "Nazwa,Popyt\nKsięgarnia,3"),
        ("cp1250", "Plzeň,České Budějovice,Přerov"),
        ("iso8859-2", "Śląsk,Poznań,Elbląg"),
        ("cp1254", "Kadıköy,Beşiktaş,Üsküdar"),
        ("cp1252", "São João,Conceição,Brasília"),
        ("cp1252", "Forlì,Cantù,Città"),
        ("cp1252", "Málaga,Köln,Besançon,Århus,Tromsø,A Coruña"),
        ("cp1251", "МОСКВА,ТВЕРЬ"),
        ("cp1251", "Київ,Львів"),
        ("gbk", "北京,上海,客户A"),
        ("cp932", "東京,さくら,ラーメン"),
        ("mac-roman", "Café,Zürich,Sète"),
    ],
)
def test_names_alone_tell_the_code_page(code_page, text):
    assert decode(text.encode(code_page)) == text


def test_a_guess_is_named_and_can_be_overridden(opened, refusal):
    data = "name,x,y,demand\nDepot,0,0,0\nKsięgarnia,1,1,1".encode("cp1250")
    assert "cp1252, which gives 'Ksiêgarnia'. --encoding" in opened(data, capacity=9).warnings[0]
    scenario = opened(data, capacity=9, encoding="windows-1250")
    assert (scenario.customers[0].name, scenario.warnings) == ("Księgarnia", ())
    for name in ("klingon", "hex", "idna"):
        assert "is no code page" in str(refusal(data, capacity=9, encoding=name))
