"""Draw every picture of the README and the docs: `python docs/pictures.py`."""

from pathlib import Path

import splitfleet as sf
from render.export.pictures import exporting
from render.map.day_map import Selection
from render.options import ShowOptions
from render.work.open_plan import OpenPlan

FOLDER = Path(__file__).with_name("pictures")


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    town, intro = (sf.simulate(sf.solve(sf.load(name))) for name in ("town", "intro"))
    riverside = sf.simulate(sf.solve(sf.load("riverside")), sf.Fleet(closures="47.0005,-30@8+60"))
    sf.export(riverside, FOLDER / "riverside.gif", seconds=20, fps=10, size=(1024, 640), lang="en")
    sf.export(riverside, FOLDER / "riverside.png", at=14, lang="en")
    sf.export(town, FOLDER / "build.png", view="build", at=9, lang="en")
    sf.export(town, FOLDER / "build.ru.png", view="build", at=9, lang="ru")
    sf.export(town, FOLDER / "order.png", view="order", at=17, lang="en")
    sf.export(intro, FOLDER / "compare.png", view="compare", at=112, lang="en")
    market = {"camera": None, "selected": Selection("customer", 18), "track": "timeline"}
    show = ShowOptions(at=94, lang="en")
    list(exporting(OpenPlan.of(town), FOLDER / "deliveries.png", show, setup=market))


if __name__ == "__main__":
    main()
