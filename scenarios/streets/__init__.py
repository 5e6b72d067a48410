"""Travel on real streets, from an OpenStreetMap extract.

    file -> Extract -> StreetMap -> Streets
         extract.py  network.py    joining.py, router.py

A *junction* is where streets meet or a street ends. A *stretch* is a street from one junction to the next.
An *arc* is a stretch in one direction: stretch `s` has the arcs `2s`, as it is drawn, and `2s + 1`, back.
Points are (longitude, latitude) in degrees, as a place's x and y are.
"""
