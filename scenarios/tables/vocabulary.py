"""What headers and labels mean, in English, Russian, French, German and Spanish."""

import re
import unicodedata

LOOKALIKES = {"х": "x", "у": "y"}  # a Russian keyboard's letters for the axes


def words_of(text: str) -> list[str]:
    """In lower case and without accents: `XCoord_km` is x, coord, km."""
    parted = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", " ", text.replace("#", " no "))
    letters = "".join(c for c in unicodedata.normalize("NFKD", parted) if not unicodedata.combining(c))
    return [LOOKALIKES.get(word, word) for word in re.findall(r"[^\W\d_]+", letters.casefold())]


def _set(text: str) -> frozenset[str]:
    return frozenset(words_of(text))


UNITS = _set("m km mi miles м км deg degrees dd decimal град градусы wgs utm")
OF_A_POINT = UNITS | _set(
    "coord coords coordinate coordinates cord co ordinate pos position axis location loc value gps geo in "
    "координата координаты коорд ось по coordonnée koordinate koord wert coordenada eje de en"
)
PARTIES = _set(
    "customer customers cust client clients node point place site shop store stop location city town "
    "клиент клиенты клиента точка точки пункт пункта магазин магазина потребитель потребителя заказчик "
    "получатель объект узел узла город населённый покупатель контрагент вершина вершины "
    "kunde kunden ort standort stadt filiale cliente clientes ciudad tienda ville magasin lieu du de del of"
)
IDS = _set("id ид code код identifier identifiant código kundenid")
SERIALS = _set("no nr num number n index idx номер п пп numéro nummer kundennummer kundennr")
NAMES = _set("name names label title имя название наименование nom nombre kundenname bezeichnung")
ADDRESSES = _set("address адрес adresse dirección anschrift")

# The words that name an axis alone or beside `OF_A_POINT`, and those that name it among any others.
AXES = {
    "x": (
        _set("x xcoord xcoordinate xcor xpos coordx posx east abscisse абсцисса"),
        _set("easting rechtswert"),
    ),
    "y": (
        _set("y ycoord ycoordinate ycor ypos coordy posy north ordonnée ордината"),
        _set("northing hochwert"),
    ),
    "lat": (_set("breite шир"), _set("lat latitude latitud широта breitengrad")),
    "lon": (
        _set("long länge laenge долг"),
        _set("lon lng longitude longitud долгота längengrad laengengrad"),
    ),
}
DEMANDS = _set(
    "demand demands quantity quantities qty weight volume tonnes tons pallets "
    "спрос потребность количество кол вес масса объём "
    "demande quantité qté poids bedarf nachfrage menge gewicht liefermenge bestellmenge "
    "demanda cantidad peso volumen"
)
MAYBE_DEMANDS = _set(
    "q d dem load amount order orders ordered delivery need needs units boxes crates cargo mass kg t "
    "requirement заказ заявка груз поставка кг т тонн тонны шт "
    "commande besoin charge bestellung anzahl pedido carga"
)
OF_A_DEMAND = PARTIES | _set("total size daily weekly requested required to in размер в")
NOT_DEMANDS = (IDS | NAMES | ADDRESSES) | _set(
    "date time window price cost max maximum limit capacity vehicle truck type status note notes unit "
    "дата время цена стоимость сумма руб номер тип статус машины грузоподъёмность "
    "datum preis prix fecha precio eur usd"
)
PICKUPS = _set("pickup pickups pick backhaul backhauls забор вывоз abholung ramassage recogida")
WINDOWS = _set(
    "window windows tw ready due earliest latest deadline open opens opening close closes closing "
    "окно окна zeitfenster fenêtre ventana"
)
SERVICES = _set("service servicetime обслуживания обслуживание разгрузки servicezeit servicio")
TIMES = _set("time duration min minutes время мин zeit temps durée tiempo")
KINDS = _set("type kind role category тип вид роль typ art tipo")
DEPOTS = _set("depot warehouse склад депо база entrepôt lager depósito almacén")
MAYBE_DEPOTS = DEPOTS | _set("dc hub base hq рц zentrallager hauptlager")
TOTALS = _set("total totals subtotal sum итого итог всего сумма summe gesamt insgesamt somme totaux suma")
CAPACITIES = _set("capacity вместимость грузоподъёмность capacité kapazität capacidad")
# The units that may follow a number in a cell. Each line holds the spellings of one.
MEASURES = {
    word: spellings.split()[0]
    for spellings in (
        "kg kgs кг",
        "t ton tons tonne tonnes т тонн тонны тонна",
        "lb lbs",
        "l litre litres liter liters л",
        "m3 m³ м3 м³",
        "pcs pc piece pieces unit units шт ед stk stück uds",
        "box boxes кор ящ caja cajas",
        "crate crates",
        "pallet pallets pal палл паллет palette palettes paletten",
        "km км",
        "m м",
        "mi mile miles",
    )
    for word in spellings.split()
}


def axes_named(header: str) -> tuple[str, str] | None:
    """The two axes of a header such as `lat, lon` or `(x, y)`, in its order."""
    text = re.sub(r"(?i)\b(lat|x)(lon|long|lng|y)\b", r"\1 \2", header[:200])
    named = [axis for word in words_of(text) for axis, (a, b) in AXES.items() if word in a | b]
    return (named[0], named[1]) if sorted(named) in (["lat", "lon"], ["x", "y"]) else None


def meaning(header: str) -> tuple[str, int] | None:
    """A column's role and how plainly its header says so: 2 for plainly, 1 for perhaps."""
    header = header[:200]
    words = set(words_of(header))
    # What follows a bracket or a comma is a unit or a remark.
    core = set(words_of(re.split(r"[(\[,]", header)[0])) or words
    if not words:
        return None
    for role in ("lat", "lon", "x", "y"):
        alone, anywhere = AXES[role]
        if words & anywhere or (core & alone and core <= alone | OF_A_POINT | PARTIES):
            return role, 2
    if core <= IDS | SERIALS | PARTIES and core & (IDS | SERIALS):
        return "id", 2 if core & (IDS | PARTIES) else 1
    if words & PICKUPS and not words & (NOT_DEMANDS | WINDOWS):
        return "pickup", 2
    if not core & NOT_DEMANDS and (
        words & DEMANDS or (core & MAYBE_DEMANDS and core <= MAYBE_DEMANDS | OF_A_DEMAND)
    ):
        return "demand", 2 if words & DEMANDS else 1
    if words & WINDOWS:
        return "window", 2
    if words & SERVICES and words <= SERVICES | TIMES | PARTIES:
        return "service", 2
    if core & KINDS and core <= KINDS | PARTIES:
        return "kind", 2
    if core & NAMES or core <= PARTIES | ADDRESSES:
        return "name", 2 if core <= NAMES | PARTIES and core & NAMES else 1
    for role in ("x", "y"):
        if core & AXES[role][0]:
            return role, 1
    return None


def is_depot(label: str) -> bool:
    """The word alone: "Warehouse 3" may well be a customer."""
    return label.isalpha() and len(label) < 10 and "".join(words_of(label)) in DEPOTS
