// Where the map's areas are drawn: one frame for most of them, and an inset for each far part, on equal-area projections.

const GAP = 0.025; // of the whole extent, beyond which two parts are apart
const MOST_INSETS = 5;

const around = (boxes) => boxes.reduce((a, b) => ({
  west: Math.min(a.west, b.west), east: Math.max(a.east, b.east), south: Math.min(a.south, b.south), north: Math.max(a.north, b.north),
}));
const boxOf = (rings) => around(rings.flat().map(([x, y]) => ({ west: x, east: x, south: y, north: y })));
const spanOf = (box) => Math.max(box.east - box.west, box.north - box.south);
const moved = (outlines, move) => outlines.map((rings) => rings.map((ring) => ring.map(move)));

// Degrees are taken across the date line if that is shorter. Other units are projected already, so they are shrunk to a
// degree at the equator, where the map does not bend them.
function inDegrees(outlines) {
  const box = around(outlines.map(boxOf));
  if (Math.max(-box.south, box.north) > 90 || Math.max(-box.west, box.east) > 360) {
    return moved(outlines, ([x, y]) => [(x - box.west) / spanOf(box), (y - box.south) / spanOf(box)]);
  }
  const westward = moved(outlines, ([x, y]) => [x > 0 ? x - 360 : x, y]);
  const { west, east } = around(westward.map(boxOf));
  return east - west < box.east - box.west - 1 ? westward : outlines;
}

// Plotly takes a ring that runs the other way for all the earth but that ring.
function clockwise(ring) {
  const closed = [...ring, ring[0]];
  const twiceArea = ring.reduce((sum, [x, y], at) => sum + (closed[at + 1][0] - x) * (closed[at + 1][1] + y - 2 * ring[0][1]), 0);
  return twiceArea > 0 ? closed : twiceArea < 0 ? closed.reverse() : null;
}

// Plotly draws an edge as a great circle, so a long border along a parallel would part from its neighbour's shorter ones.
const inShortEdges = (ring) => ring.flatMap(([x, y], at) => {
  const [toX, toY] = ring[at + 1] ?? [x, y];
  const steps = Math.ceil(Math.abs(toX - x) / 0.5) || 1;
  return Array.from({ length: steps }, (_, step) => [x + ((toX - x) * step) / steps, y + ((toY - y) * step) / steps]);
});

// Groups of the boxes' places in their list, the largest first. All are one unless most lie together, and the others crowd them.
function framesOf(boxes) {
  const whole = { box: around(boxes), places: [...boxes.keys()] };
  const gap = GAP * spanOf(whole.box);
  const touch = (a, b) => Math.max(a.west - b.east, b.west - a.east, a.south - b.north, b.south - a.north) <= gap;
  const groups = new Set();
  boxes.forEach((box, place) => {
    let own = { box, places: [place] };
    for (let other; (other = [...groups].find((group) => touch(group.box, own.box)));) {
      groups.delete(other);
      own = { box: around([own.box, other.box]), places: other.places.concat(own.places) };
    }
    groups.add(own);
  });
  const frames = [...groups].sort((a, b) => b.places.length - a.places.length);
  const isCrowded = frames[0].places.length >= 0.7 * boxes.length && spanOf(whole.box) > 1.3 * spanOf(frames[0].box);
  return isCrowded && frames.length <= MOST_INSETS + 1 ? frames : [whole];
}

// The insets stand beside the main frame, or beneath it on a narrow screen.
function domainOf(at, count, isWide) {
  const insets = Math.max(count - 1, 3);
  const across = count === 1 ? [0, 1] : at ? [0, 0.15] : [0.15, 1];
  const along = at ? [(at - 1) / insets + 0.04, at / insets - 0.04] : [0, 1];
  return isWide ? { x: across, y: along } : { x: along, y: across };
}

// Albers's projection, with its parallels a sixth of the way in from each edge. A map is cut off at its range when it is zoomed, so
// that is widened to the frame's `shape`, its width over its height.
function geoLayout({ west, east, south, north }, domain, shape) {
  const [radians, lon, lat, height] = [Math.PI / 180, (west + east) / 2, (south + north) / 2, north - south];
  const margin = 0.01 * Math.max(east - west, height);
  const reach = Math.min(Math.max((east - west) / 2 + margin, Math.min((0.45 * height * shape) / Math.cos(lat * radians), 30)), 180);
  const isCone = east - west < 150;
  const projection = isCone ? { type: "conic equal area", parallels: [south + height / 6, north - height / 6] } : { type: "equal earth" };
  // A cone bends each parallel towards the pole, so the middle of the frame lies that way too.
  const bend = isCone ? (reach ** 2 * radians * Math.sin(2 * lat * radians)) / 4 : 0;
  return {
    domain, visible: false, projection: { ...projection, rotation: { lon } }, center: { lon, lat: lat + bend / 2 },
    lonaxis: { range: [lon - reach, lon + reach] }, lataxis: { range: [Math.max(south - margin, -90), Math.min(north + margin, 90)] },
  };
}
