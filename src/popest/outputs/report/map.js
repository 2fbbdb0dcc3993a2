// The overview's map, in Plotly's geographic frames.

const HAS_SHAPES = Boolean(byId("shapes"));
let outlines;
let mapped = {}; // what the map shows, so that it keeps its zoom until that changes
const FALLS = ["#fdd9b0", "#f29a45", "#b35806"];
const RISES = ["#c9dff0", "#6fa8d6", "#0b5cad"];
const NEAR_ZERO = "#f4f4f2";
const NO_FIGURE = "#b9bec4";

// Plotly takes the end of a drag for a click.
const press = { travel: 0 };
byId("map").addEventListener("pointerdown", ({ clientX, clientY }) => Object.assign(press, { clientX, clientY, travel: 0 }), true);
byId("map").addEventListener("pointermove", ({ clientX, clientY, buttons }) => {
  if (buttons) press.travel = Math.max(press.travel, Math.hypot(clientX - press.clientX, clientY - press.clientY));
}, true);

// Plotly's own buttons would zoom the insets too, and its wheel would stop the page from scrolling.
const zoomButton = (name, icon, times) => ({
  name, icon, click: (map) => Plotly.relayout(map, { "geo.projection.scale": times * (map.layout.geo.projection.scale ?? 1) }),
});
const MAP_BUTTONS = {
  displayModeBar: true, displaylogo: false, scrollZoom: false,
  modeBarButtons: [[zoomButton("Zoom in", Plotly.Icons.zoom_plus, 2), zoomButton("Zoom out", Plotly.Icons.zoom_minus, 0.5), "resetGeo"]],
};

// Plotly would fetch its outlines of the world, though none is drawn.
window.PlotlyGeoAssets = { topojson: { world_110m: { type: "Topology", objects: {}, arcs: [] } } };

// The rings of all the area's features, as lists of points. The style sheet makes a hole of one that lies in another.
function ringsOf(area) {
  const points = (ring) => ring.filter((_, at) => at % 2 === 0).map((x, at) => [x, ring[2 * at + 1]]);
  return (area.rings ??= JSON.parse(outlines.get(area.area_id)).flat().map(points));
}

// The narrowest area that holds them all, unless it holds the whole map.
function insetName(areas, all) {
  const holdsAll = (holder, some) => some.every((area) => holds(holder, area));
  const holders = [...ancestors(areas[0]), areas[0]].filter((holder) => holdsAll(holder, areas) && !holdsAll(holder, all));
  return holders.length ? nameOf(holders.at(-1)) : counted(areas.length, "area");
}

function drawMap(areas, classOf, colours, describe) {
  const shapes = inDegrees(areas.map(ringsOf));
  const frames = framesOf(shapes.map(boxOf));
  const { clientWidth: width, clientHeight: height } = byId("map");
  const layout = { margin: { l: 0, r: 0, t: 0, b: 10 }, showlegend: false, dragmode: "pan", annotations: [] };
  const traces = frames.map(({ box, places }, at) => {
    const [geo, domain] = [`geo${at ? at + 1 : ""}`, domainOf(at, frames.length, width > 600)];
    layout[geo] = geoLayout(box, domain, (width * (domain.x[1] - domain.x[0])) / (height * (domain.y[1] - domain.y[0])));
    if (at) {
      layout.annotations.push({
        text: plain(insetName(places.map((place) => areas[place]), areas)), showarrow: false, font: { size: 11 },
        x: (domain.x[0] + domain.x[1]) / 2, y: domain.y[0], xanchor: "center", yanchor: "middle", xref: "paper", yref: "paper",
      });
    }
    const feature = (place) => ({
      type: "Feature", id: String(place),
      geometry: { type: "MultiPolygon", coordinates: shapes[place].map(clockwise).filter(Boolean).map((ring) => [inShortEdges(ring)]) },
    });
    return {
      type: "choropleth", geo, geojson: { type: "FeatureCollection", features: places.map(feature) }, locations: places.map(String),
      customdata: places.map((place) => areas[place].area_id), text: places.map((place) => plain(describe(place))), hoverinfo: "text",
      z: places.map(classOf), zmin: 0, zmax: colours.length - 1, showscale: false, marker: { line: { color: "#5b6773", width: 0.25 } },
      colorscale: colours.map((colour, place) => [place / (colours.length - 1), colour]),
    };
  });
  const shown = areas.map((area) => area.area_id).join();
  if (shown === mapped.shown && width === mapped.width) layout.geo = byId("map").layout.geo;
  mapped = { shown, width };
  Plotly.purge("map");
  draw("map", traces, layout, MAP_BUTTONS);
  byId("map").on("plotly_click", ({ points }) => {
    if (!(press.travel > 4)) location.assign(addressOf(state.study.byId.get(points[0].customdata)));
  });
  return frames.length > 1;
}

// Classes of [label, colour, test], cut where a quarter, three fifths and nine tenths of the areas are nearer to zero.
function classesOf(column, values) {
  const sizes = values.filter((value) => value && Number.isFinite(value)).map(Math.abs).sort((a, b) => a - b);
  const cutAt = (share) => Number(sizes[Math.floor(share * sizes.length)].toPrecision(2));
  const cuts = sizes.length ? [...new Set([0.25, 0.6, 0.9].map(cutAt))] : [1];
  const side = (sign, colours) => cuts.map((cut, at) => [
    `${column.format(sign * cut)} ${at + 1 < cuts.length ? `to ${column.format(sign * cuts[at + 1])}` : sign > 0 ? "or more" : "or less"}`,
    colours[at + colours.length - cuts.length],
    (value) => value !== null && sign * value >= cut && !(sign * value >= cuts[at + 1]),
  ]);
  return [
    ...(column.isSigned ? side(-1, FALLS).reverse() : []),
    [column.isSigned ? `within ${percent(cuts[0])}` : `under ${column.format(cuts[0])}`, NEAR_ZERO, (value) => value !== null && Math.abs(value) < cuts[0]],
    ...side(1, RISES),
    ["no figure", NO_FIGURE, (value) => value === null],
  ];
}

function showMap(found, columns) {
  byId("map-section").hidden = !HAS_SHAPES;
  if (!HAS_SHAPES) return;
  outlines ??= new Map(unpacked.get("shapes"));
  const column = [state.map, "error", chiefChange()].map((name) => columns.find((each) => each.name === name)).find(Boolean) ?? columns[0];
  fillSelect("mapped", columns.map((each) => each.name), (name) => columns.find((each) => each.name === name).title, column.name);
  const areas = innermost(found.filter((area) => outlines.has(area.area_id)));
  const drawn = new Set(areas);
  const missing = innermost(found).filter((area) => ![area, ...ancestors(area)].some((each) => drawn.has(each)));
  byId("map-title").textContent = `Map: ${column.title.toLowerCase()}`;
  byId("map-note").textContent = missing.length
    ? `The GeoJSON file has no shape with the area_id of ${counted(missing.length, "area")}, such as ${missing[0].area_id}.`
    : "";
  byId("map").hidden = !areas.length;
  byId("legend").replaceChildren();
  if (!areas.length) return;

  const values = areas.map(column.value);
  const classes = classesOf(column, values);
  const hasInsets = drawMap(
    areas,
    (at) => classes.findIndex(([, , test]) => test(values[at])),
    classes.map(([, colour]) => colour),
    (at) => `${fullName(areas[at])}: ${values[at] === null ? "no figure" : column.cell(areas[at]).filter(Boolean).join(", ")}`,
  );
  if (hasInsets) byId("map-note").prepend("Each inset has a scale of its own. ");
  byId("legend").append(...classes.filter(([, , test]) => values.some(test)).map(([label, colour]) => {
    const swatch = element("span", "", "swatch");
    swatch.style.background = colour;
    return element("li", [swatch, label]);
  }));
}
