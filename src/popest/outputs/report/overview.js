// The page of a study: where among its areas to look.

const AREAS_A_PAGE = 15;
const MOVERS = 5;
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const areaLink = (area) => link(nameOf(area), addressOf(area));
const smallPrint = (text) => element("small", text);

// Without any area that holds another of them, so that nobody is shown twice.
function innermost(areas) {
  const holders = new Set(areas.filter((area) => !area.is_overlapping).flatMap(ancestors));
  const main = areas.filter((area) => !area.is_overlapping && !holders.has(area));
  return main.length ? main : areas;
}

// An area's own id or name comes before those that only lie in it, or only resemble it.
function foundAreas() {
  const wanted = folded(state.search).trim();
  const terms = wanted.split(/[\s,]+/);
  const found = state.study.areas.filter((area) => {
    area.text ??= folded([area.area_id, ...[area, ...ancestors(area).slice(1), area.parent].filter(Boolean).map(nameOf)].join(" "));
    return (!state.level || area.level === state.level) && terms.every((term) => area.text.includes(term));
  });
  const isNamed = (area) => [area.area_id, nameOf(area)].map(folded).includes(wanted);
  return wanted ? [...found.filter(isNamed), ...found.filter((area) => !isNamed(area))] : found;
}

// `state.sort` is a column's name, after a minus sign for the largest first. Areas without a figure come last either way.
function sorted(areas) {
  const [, minus, name] = state.sort.match(/^(-?)(.*)$/s);
  const sign = minus ? -1 : 1;
  if (name === "name") return [...areas].sort((a, b) => sign * nameOf(a).localeCompare(nameOf(b), "en", { numeric: true }));
  const column = COLUMNS.find((each) => each.name === name);
  if (!column) return areas;
  return areas.map((area) => [column.value(area), area])
    .sort(([a], [b]) => (a === null) - (b === null) || sign * ((a > b) - (a < b)))
    .map(([, area]) => area);
}

const studyColumns = () => COLUMNS.filter((column) => state.study.areas.some((area) => column.value(area) !== null));

function showTable() {
  const [areas, columns] = [sorted(foundAreas()), studyColumns()];
  const headings = [{ name: "name", title: "Area" }, ...columns].map(({ name, title }) => {
    const order = name === "name" ? [name, `-${name}`, ""] : [`-${name}`, name, ""];
    const button = Object.assign(element("button", title), { type: "button", id: `sort-${name}` });
    button.onclick = () => {
      // Only the table is drawn again, since the map and the plot take far longer.
      state.sort = order[(order.indexOf(state.sort) + 1) % order.length];
      history.replaceState(null, "", address({ sort: state.sort }));
      showTable();
      byId(button.id).focus();
    };
    return button;
  });
  const cell = (column, area) => {
    if (column.value(area) === null) return "";
    const [text, more] = column.cell(area);
    return [text, smallPrint(more)];
  };
  fillTable("areas", headings, columns.map((_, at) => at + 1), areas.slice(0, state.rows).map((area) => [
    [areaLink(area), smallPrint([area.area_id, area.parent && nameOf(area.parent)].filter(Boolean).join(", "))],
    ...columns.map((column) => cell(column, area)),
  ]));
  byId(`sort-${state.sort.replace(/^-/, "")}`)?.parentNode.setAttribute("aria-sort", state.sort.startsWith("-") ? "descending" : "ascending");
  byId("found").textContent = (areas.length > state.rows ? `First ${figure(state.rows)} of ` : "") + counted(areas.length, "area")
    + (state.level && ` of level ${state.level}`) + (state.search && ` matching “${state.search}”`);
  byId("more-areas").hidden = byId("all-areas").hidden = areas.length <= state.rows;
  byId("columns-note").textContent = columns.map(({ title, note }) => `${title}: ${note}.`).join(" ");
}

function showHeadline() {
  const { study } = state;
  const { top } = study;
  const [share, amount, first, last, from, to] = figuresOf(top, "change");
  const levels = study.accuracy.filter((level) => level.measure === state.measure);
  byId("title").textContent = `${nameOf(top)}: study ${study.study_id}`;
  byId("trail").replaceChildren();
  byId("summary").textContent = (amount === null ? "" : `${figure(first)} (${words(state.measure)}) on ${from} to ${figure(last)} on ${to}`
    + `${share === null ? "" : `, ${signedPercent(share)}`}. `) + `${counted(study.areas.length, "area")}, by ${study.method}.`;
  byId("headline").hidden = Boolean(state.search);
  if (state.search) return;
  drawSeries("total", top);
  byId("accuracy-note").textContent = levels.length
    ? `The postcensal series missed the closing census by ${percent(levels[0].mape)} on average, over ${counted(levels[0].areas, "area")} of level ${levels[0].level}.`
    : "No postcensal figure of this measure meets a closing census in this study, so its accuracy is not known.";
  byId("accuracy").hidden = !levels.length;
  fillTable("accuracy", ["Level", "Areas", "MAPE", "MALPE", "Median", "90th percentile"], [1, 2, 3, 4, 5], levels.map((level) => [
    level.level, figure(level.areas), percent(level.mape), signedPercent(level.malpe), percent(level.median_ape), percent(level.p90_ape),
  ]));
}

function showErrors(found) {
  const areas = innermost(found.filter((area) => figuresOf(area, "error")[0] !== null));
  byId("errors-section").hidden = !areas.length;
  if (!areas.length) return;
  // A few areas may be so far out that they would flatten the rest. They are drawn at the edge.
  const errors = areas.map((area) => figuresOf(area, "error")[0]);
  const sizes = errors.map(Math.abs).sort((a, b) => a - b);
  const edge = Math.ceil(4 * sizes[Math.floor(0.9 * (sizes.length - 1))]) || Infinity;
  const beyond = errors.filter((error) => Math.abs(error) > edge).length;
  const symbol = errors.map((error) => (error > edge ? "triangle-up" : error < -edge ? "triangle-down" : "circle"));
  const [size, opacity] = areas.length > 200 ? [5, 0.45] : [9, 0.8];
  byId("errors-note").textContent = beyond ? `Triangles at the edge stand for ${counted(beyond, "area")} beyond ±${figure(edge)}%.` : "";
  draw("errors", [{
    mode: "markers", name: "Error", x: areas.map((area) => figuresOf(area, "error")[2]), customdata: errors,
    y: errors.map((error) => Math.max(-edge, Math.min(edge, error))), text: areas.map((area) => plain(fullName(area))),
    marker: { symbol, size: symbol.map((each) => (each === "circle" ? size : 11)), opacity, line: { width: 0 } },
    hovertemplate: "%{text}<br>%{customdata:+.2f}% of %{x:,}<extra></extra>",
  }], {
    showlegend: false, hovermode: "closest", yaxis: { ticksuffix: "%", automargin: true },
    xaxis: { type: "log", tickformat: "~s", title: { text: "Census count" }, automargin: true },
  });
  byId("errors").removeAllListeners("plotly_click");
  byId("errors").on("plotly_click", ({ points }) => location.assign(addressOf(areas[points[0].pointIndex])));
}

function showMovers(found) {
  const areas = innermost(found.filter((area) => figuresOf(area, "change")[1] !== null));
  const change = COLUMNS.find((column) => column.name === "change");
  const amount = (area) => figuresOf(area, "change")[1];
  byId("movers-section").hidden = !areas.some(amount);
  for (const [id, heading, size] of [["movers", "By number", amount], ["movers-percent", "By percent", change.value]]) {
    const ranked = [...areas].sort((a, b) => (size(a) < size(b)) - (size(a) > size(b)));
    const movers = [...ranked.filter((area) => size(area) > 0).slice(0, MOVERS), ...ranked.filter((area) => size(area) < 0).slice(-MOVERS)];
    fillTable(id, [heading, "Change", "Percent"], [1, 2], movers.map((area) => [link(fullName(area), addressOf(area)), ...change.cell(area).reverse()]));
  }
}

function showPictures() {
  const found = foundAreas();
  showErrors(found);
  showMovers(found);
  showMap(found, studyColumns());
}
