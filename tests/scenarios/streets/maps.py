"""Small maps written by hand. A node stands at (east, north), in hundredths of a degree near the equator."""

from scenarios.streets.reading import read_map
from scenarios.streets.streets import Streets

BLOCK = 1.11195  # km


def point(spot):
    return 10 + spot[0] / 100, spot[1] / 100


def tags_xml(tags):
    return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())


def osm(nodes, ways, relations=(), node_tags=None, generator="hand"):
    """`nodes` are by id; a way is its nodes and its tags, and counts from 1; a relation is its XML."""
    lines = [f'<osm version="0.6" generator="{generator}">']
    for node, spot in nodes.items():
        lon, lat = point(spot)
        tags = tags_xml((node_tags or {}).get(node, {}))
        lines.append(f'<node id="{node}" lat="{lat:.7f}" lon="{lon:.7f}">{tags}</node>')
    for way, (refs, tags) in enumerate(ways, 1):
        refs_xml = "".join(f'<nd ref="{ref}"/>' for ref in refs)
        lines.append(f'<way id="{way}">{refs_xml}{tags_xml(tags)}</way>')
    return "\n".join([*lines, *relations, "</osm>"])


def street(*nodes, highway="residential", **tags):
    return nodes, {"highway": highway, **tags}


def restriction(kind, from_way, via, to_way, **tags):
    members = [("way", from_way, "from"), ("node", via, "via"), ("way", to_way, "to")]
    xml = "".join('<member type="{}" ref="{}" role="{}"/>'.format(*member) for member in members)
    tags = {"type": "restriction", "restriction": kind, **tags}
    return f'<relation id="{100 * from_way + to_way}">{xml}{tags_xml(tags)}</relation>'


def streets_of(folder, text, spots, prefer="shortest", speed=None):
    (path := folder / "map.osm").write_text(text, encoding="utf-8")
    points = list(map(point, spots))
    return Streets(path, read_map(path, points), prefer).joined(points, speed)


def blocks(streets, origin=0, destination=1):
    return round(streets.km_and_minutes[0][origin, destination] / BLOCK, 2)
