import json
import re
from pathlib import Path


def test_the_export_menu_writes_the_day_in_the_window_s_language_and_theme(drive, hand_day):
    window = drive(hand_day, view="build", lang="ru", theme="dark")
    window.click("toolbar.export", "export.deliveries_page", "answer.save")
    window.settle()
    text = Path("intro.html").read_text(encoding="utf-8")
    assert '<html lang="ru"' in text and "color-scheme: dark" in text
    assert json.loads(re.search(r'id="data">(.*?)</script>', text)[1])["end"] == hand_day.record.finish_time
