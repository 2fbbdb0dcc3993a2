// The page of a study: where among its areas to look.

const AREAS_A_PAGE = 15;
const MOVERS = 5;
const areaLink = (area) => link(nameOf(area), addressOf(area));
const chiefChange = () => (state.study.is_postcensal ? "year" : "change");

// Without any area that holds another of them, so that nobody is shown twice.
function innermost(areas) {
  const holders = new Set(areas.filter((area) => !area.is_overlapping).flatMap(ancestors));
  const main = areas.filter((area) => !area.is_overlapping && !holders.has(area));
  return main.length ? main : areas;
}

// `state.sort` is a column's name, after a minus sign for the largest first. After `.percent` or `.people`, a difference sorts by its size,
// whatever its sign. Areas without a figure come last either way.
function sorted(areas) {
  const [, minus, name, size] = state.sort.match(/^(-?)(.*?)(?:\.(percent|people))?$/s);
  const sign = minus ? -1 : 1;
  if (name === "name") return [...areas].sort((a, b) => sign * nameOf(a).localeCompare(nameOf(b), "en", { numeric: true }));
  const column = COLUMNS.find((each) => each.name === name);
  if (!column) return areas;
  const key = (area) => (!size || column.value(area) === null ? column.value(area)
    : Math.abs(size === "people" ? figuresOf(area, name)[1] : column.value(area)));
  return areas.map((area) => [key(area), area])
    .sort(([a], [b]) => (a === null) - (b === null) || sign * ((a > b) - (a < b)))
    .map(([, area]) => area);
}

function fillOrders(columns) {
  const orders = new Map(columns.filter((column) => column.isSigned).flatMap(({ name, title }) => [
    [`-${name}.people`, `${title}, in people`], [`-${name}.percent`, `${title}, in percent`],
  ]));
  fillSelect("sort", ["", ...orders.keys()], (order) => orders.get(order) ?? "–", orders.has(state.sort) ? state.sort : "");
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
  fillOrders(columns);
  byId(`sort-${state.sort.replace(/^-|\.\w+$/g, "")}`)?.parentNode.setAttribute("aria-sort", state.sort.startsWith("-") ? "descending" : "ascending");
  byId("found").textContent = (areas.length > state.rows ? `First ${figure(state.rows)} of ` : "") + counted(areas.length, "area")
    + (state.level && ` of level ${state.level}`) + (state.within ? ` in ${nameOf(state.within)}` : "")
    + (state.search && ` matching “${state.search}”`);
  byId("more-areas").hidden = byId("all-areas").hidden = areas.length <= state.rows;
  byId("columns-note").textContent = columns.map(({ title, note }) => `${title}: ${note}.`).join(" ");
}

function showHeadline() {
  const { study } = state;
  const { top } = study;
  const [share, amount, first, last, from, to] = figuresOf(top, chiefChange());
  const levels = study.accuracy.filter((level) => level.measure === state.measure);
  byId("title").textContent = `${nameOf(top)}: study ${study.study_id}`;
  byId("trail").replaceChildren();
  byId("summary").textContent = (amount === null ? "" : `${figure(first)} (${words(state.measure)}) on ${from} to ${figure(last)} on ${to}`
    + `: ${signed(amount)}${share === null ? "" : `, or ${signedPercent(share)}`}. `) + `${counted(study.areas.length, "area")}, by ${study.method}.`;
  byId("headline").hidden = Boolean(state.search);
  if (state.search) return;
  byId("accuracy-section").hidden = study.is_postcensal && !levels.length;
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
  const areas = innermost(found.filter((area) => figuresOf(area, chiefChange())[1] !== null));
  const change = COLUMNS.find((column) => column.name === chiefChange());
  const amount = (area) => figuresOf(area, change.name)[1];
  byId("movers-title").textContent = `Largest gains and losses${state.study.is_postcensal ? " this year" : ""}`;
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
