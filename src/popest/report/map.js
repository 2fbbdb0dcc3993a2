// The overview's map. It is plain SVG, which needs no base map and takes rings that wind either way.

const outlines = new Map(data.shapes ?? []);
const FALLS = ["#fdd9b0", "#f29a45", "#b35806"];
const RISES = ["#c9dff0", "#6fa8d6", "#0b5cad"];
const NEAR_ZERO = "#f4f4f2";
const NO_FIGURE = "#b9bec4";

function svgElement(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => made.setAttribute(name, value));
  made.append(...children);
  return made;
}

// For each feature of the area, its rings as lists of x and y by turns.
const partsOf = (area) => (area.parts ??= JSON.parse(outlines.get(area.area_id)));

function extent(rings, offset, placed = (value) => value) {
  let [least, most] = [Infinity, -Infinity];
  for (const ring of rings) {
    for (let at = offset; at < ring.length; at += 2) {
      least = Math.min(least, placed(ring[at]));
      most = Math.max(most, placed(ring[at]));
    }
  }
  return [least, most];
}

// Degrees are narrowed by the middle latitude, and taken across the date line if that is shorter. Other coordinates are drawn as they are.
function projection(rings) {
  const [south, north] = extent(rings, 1);
  const [least, most] = extent(rings, 0);
  const isDegrees = Math.max(-south, north) <= 90 && Math.max(-least, most) <= 360;
  const westward = (x) => (x > 0 ? x - 360 : x);
  const [westLeast, westMost] = extent(rings, 0, westward);
  const crosses = isDegrees && westMost - westLeast < most - least - 1;
  const [west, east] = crosses ? [westLeast, westMost] : [least, most];
  const narrowing = isDegrees ? Math.cos(((south + north) * Math.PI) / 360) : 1;
  const scale = 1000 / Math.max((east - west) * narrowing, north - south);
  return {
    box: `-5 -5 ${(east - west) * narrowing * scale + 10} ${(north - south) * scale + 10}`,
    x: (x) => (((crosses ? westward(x) : x) - west) * narrowing * scale).toFixed(2),
    y: (y) => ((north - y) * scale).toFixed(2),
  };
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
  byId("map-section").hidden = !data.shapes;
  if (!data.shapes) return;
  const column = [state.map, "error", "change"].map((name) => columns.find((each) => each.name === name)).find(Boolean) ?? columns[0];
  fillSelect("mapped", columns.map((each) => each.name), (name) => columns.find((each) => each.name === name).title, column.name);
  const areas = innermost(found.filter((area) => outlines.has(area.area_id)));
  const drawn = new Set(areas);
  const missing = innermost(found).filter((area) => ![area, ...ancestors(area)].some((each) => drawn.has(each)));
  byId("map-title").textContent = `Map: ${column.title.toLowerCase()}`;
  byId("map-note").textContent = missing.length
    ? `The GeoJSON file has no shape with the area_id of ${counted(missing.length, "area")}, such as ${missing[0].area_id}.`
    : "";
  byId("map").replaceChildren();
  byId("legend").replaceChildren();
  if (!areas.length) return;

  const { box, x, y } = projection(areas.flatMap((area) => partsOf(area).flat()));
  const values = areas.map(column.value);
  const classes = classesOf(column, values);
  const outline = (ring) => `M${ring.map((value, at) => (at % 2 ? y(value) : x(value))).join(" ")}Z`;
  const picture = svgElement("svg", { viewBox: box, role: "img", "aria-label": `${column.title}, by area. The table has the same figures.` });
  areas.forEach((area, at) => picture.append(svgElement(
    "a",
    { href: addressOf(area), tabindex: -1, fill: classes.find(([, , test]) => test(values[at]))[1] },
    svgElement("title", {}, `${fullName(area)}: ${values[at] === null ? "no figure" : column.cell(area).filter(Boolean).join(", ")}`),
    ...partsOf(area).map((rings) => svgElement("path", { d: rings.map(outline).join("") })),
  )));
  byId("map").append(picture);
  byId("legend").append(...classes.filter(([, , test]) => values.some(test)).map(([label, colour]) => {
    const swatch = element("span", "", "swatch");
    swatch.style.background = colour;
    return element("li", [swatch, label]);
  }));
}
