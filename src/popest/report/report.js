"use strict";

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const LISTED_AREAS = 200;
const WARNINGS_A_PAGE = 25;
const COLOURS = ["#0b5cad", "#d97706", "#15803d", "#9333ea", "#be123c", "#0e7490", "#57534e"];
const state = { study: null, area: null, warnings: WARNINGS_A_PAGE };

const figure = (value) => value.toLocaleString("en-US", { maximumFractionDigits: Math.abs(value) < 100 ? 4 : 2 });
const words = (name) => name.replaceAll("_", " ");
const nameOf = (area) => area.area_name || area.area_id;
const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
// Plotly reads a few HTML tags in its labels.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

function element(tag, content, className) {
  const made = document.createElement(tag);
  made.append(...[content].flat());
  if (className) made.className = className;
  return made;
}

function fillTable(id, headings, numeric, rows) {
  const line = (tag, cells) => element("tr", cells.map((cell, at) => element(tag, cell, numeric.includes(at) && "number")));
  byId(id).replaceChildren(element("thead", line("th", headings)), element("tbody", rows.map((row) => line("td", row))));
}

function fillSelect(id, values, label, fallback) {
  const select = byId(id);
  const wanted = values.includes(select.value) ? select.value : fallback;
  select.replaceChildren(...values.map((value) => new Option(label(value), value)));
  select.value = wanted;
}

function detailOf(area) {
  if (typeof area.detail === "string") {
    area.detail = JSON.parse(area.detail);
    area.detail.steps = area.detail.steps.map(([date, label, value]) => ({ date, value, ...data.labels[label] }));
    area.detail.ranges = area.detail.ranges.map(([date, estimate, low, high, source, areas]) => ({ date, estimate, low, high, source, areas }));
  }
  return area.detail;
}

function draw(id, traces, layout) {
  const shared = {
    margin: { l: 56, r: 12, t: 10, b: 36 }, colorway: COLOURS, font: { family: "system-ui, sans-serif" }, showlegend: true,
    legend: { orientation: "h", yanchor: "bottom", y: 1 }, dragmode: false,
  };
  Plotly.react(id, traces, { ...shared, ...layout }, { responsive: true, displayModeBar: false });
}

const overTime = () => ({ xaxis: { type: "date" }, yaxis: { tickformat: ",.0f", automargin: true }, hovermode: "x unified" });
const trace = (name, points, style) => ({ name, x: points.map((p) => p.date), y: points.map((p) => p.value), ...style });
const stepsOf = (area, test) => detailOf(area).steps.filter((step) => step.measure === byId("measure").value && test(step));
const finalOf = (area) => stepsOf(area, (step) => step.step === "rounded");
const rangesOf = (area) => (byId("measure").value === "population" ? detailOf(area).ranges : []);

function showSeries() {
  const { area } = state;
  const published = detailOf(area).published
    .filter(([, measure]) => measure === byId("measure").value)
    .map(([date, , value]) => ({ date, value }));
  const before = stepsOf(area, (step) => step.is_postcensal || step.step === "existing series");
  const bounded = rangesOf(area).filter((range) => range.high !== null);
  const end = (name) => bounded.map((range) => ({ date: range.date, value: range[name] }));
  const band = { mode: bounded.length > 1 ? "lines" : "markers", line: { width: 0, color: "#8fb4d9" }, legendgroup: "range" };
  const traces = [
    trace("Low", end("low"), { ...band, showlegend: false }),
    trace("90% range", end("high"), { ...band, fill: "tonexty", fillcolor: "rgba(11, 92, 173, 0.14)" }),
    trace(before.some((step) => step.is_postcensal) ? "Postcensal" : "Before benching", before, { mode: "lines", line: { dash: "dot", color: "#6b7785" } }),
    trace("Final", finalOf(area), { mode: "lines+markers", line: { color: COLOURS[0], width: 3 } }),
    trace("Published", published, { mode: "markers", marker: { symbol: "circle-open", size: 12, color: COLOURS[2] } }),
    trace("Census", stepsOf(area, (step) => step.step === "census"), { mode: "markers", marker: { symbol: "diamond", size: 12, color: COLOURS[1] } }),
  ];
  draw("series", traces.filter((each) => each.x.length), overTime());
}

function showRange() {
  const range = rangesOf(state.area).find((each) => each.date === byId("date").value);
  byId("range").hidden = !range;
  if (!range) return;
  const { method } = data.studies.find((study) => study.study_id === range.source);
  byId("range").textContent = `90% range of the postcensal ${figure(range.estimate)}: ${figure(range.low)} `
    + `${range.high === null ? "or more" : `to ${figure(range.high)}`}, from the errors of closure of ${figure(range.areas)} area(s) `
    + `in study ${range.source} (${method})${range.areas < 20 ? ", which are too few for more than a rough guide" : ""}.`;
}

function showSteps() {
  const date = byId("date").value;
  const final = finalOf(state.area).find((step) => step.date === date);
  byId("summary").textContent = final
    ? `${figure(final.value)} (${words(final.measure)}) on ${date}, by ${state.study.method}`
    : "No estimate";
  byId("steps-title").textContent = `How the figures for ${date} came about`;
  const steps = detailOf(state.area).steps.filter((step) => step.date === date);
  fillTable("steps", ["Step", "Measure", "Value", "Rule"], [2], steps.map((s) => [s.step, words(s.measure), figure(s.value), s.rule]));
}

function showPyramid() {
  const sides = detailOf(state.area).pyramid.filter(([date]) => date === byId("date").value);
  byId("pyramid-section").hidden = !sides.length;
  if (!sides.length) return;
  byId("pyramid-title").textContent = `Age and sex on ${byId("date").value}`;
  const bounds = [...new Set(sides.flatMap(([, , ages]) => ages))].sort((a, b) => a - b);
  const group = (age) => {
    const next = bounds[bounds.indexOf(age) + 1];
    return next === undefined ? `${age}+` : next === age + 1 ? `${age}` : `${age}–${next - 1}`;
  };
  const widest = Math.max(1, ...sides.flatMap(([, , , people]) => people));
  const tick = Math.max(1, Number((widest / 2).toPrecision(1)));
  const ticks = [-2, -1, 0, 1, 2].map((times) => times * tick);
  draw("pyramid", sides.map(([, sex, ages, people]) => ({
    type: "bar", orientation: "h", name: sex || "all", y: ages.map(group), customdata: people,
    x: people.map((count) => (sex === "male" ? -count : count)), hovertemplate: "%{y}: %{customdata:,}",
  })), {
    barmode: "relative", bargap: 0.1, yaxis: { type: "category", categoryarray: bounds.map(group) },
    xaxis: { tickvals: ticks, ticktext: ticks.map((value) => figure(Math.abs(value))) },
  });
}

function showMethods() {
  const date = byId("date").value;
  const others = data.studies
    .filter((study) => study.start_date < state.study.end_date && study.end_date > state.study.start_date)
    .map((study) => [study, study.areas.find((area) => area.area_id === state.area.area_id)])
    .filter(([, area]) => area && finalOf(area).length);
  byId("methods-section").hidden = others.length < 2;
  if (others.length < 2) return;
  draw("methods", others.map(([study, area]) => trace(plain(study.study_id), finalOf(area), { mode: "lines" })), overTime());
  fillTable("methods-table", ["Study", "Method", date], [2], others.map(([study, area]) => {
    const step = finalOf(area).find((each) => each.date === date);
    return [study.study_id, study.method, step ? figure(step.value) : "none"];
  }));
}

function showErrors() {
  const errors = state.study.errors.filter((error) => error.measure === byId("measure").value);
  byId("errors-section").hidden = !errors.length;
  fillTable("errors", ["Area", "Postcensal", "Census", "Error"], [1, 2, 3], errors.map((error) => {
    const area = state.study.areas.find((each) => each.area_id === error.area_id);
    const link = element("button", `${nameOf(area)} (${area.area_id})`);
    link.onclick = () => {
      byId("search").value = area.area_id;
      listAreas();
      chooseArea(area);
      byId("area").focus();
      byId("title").scrollIntoView();
    };
    return [link, figure(Math.round(error.postcensal)), figure(error.census), `${error.percent_error.toFixed(1)}%`];
  }));
}

function showWarnings() {
  const isOwn = (warning) => warning.area_id === state.area.area_id;
  const warnings = (data.warnings || [])
    .filter((warning) => warning.study_id === null || warning.study_id === state.study.study_id)
    .sort((a, b) => isOwn(b) - isOwn(a));
  byId("warnings-title").textContent = data.warnings
    ? `Warnings: ${warnings.length} in this study, ${warnings.filter(isOwn).length} for this area`
    : "The warnings of this build were replaced by those of a later, refused input";
  byId("warnings").replaceChildren(...warnings.slice(0, state.warnings).map((warning) => element("li", [
    element("strong", `${words(warning.check_name)}: `),
    `${warning.problem} ${warning.review_reason ? `Reviewed: ${warning.review_reason}` : warning.remedy}`,
  ])));
  byId("more").hidden = warnings.length <= state.warnings;
}

function show() {
  const dates = finalOf(state.area).map((step) => step.date);
  fillSelect("date", dates, String, dates[Math.floor(dates.length / 2)]);
  [showSeries, showRange, showSteps, showPyramid, showMethods, showErrors, showWarnings].forEach((part) => part());
  // Showing or hiding one section changes the width of its neighbour.
  document.querySelectorAll("section:not([hidden]) .chart").forEach((chart) => Plotly.Plots.resize(chart));
}

function chooseArea(area) {
  state.area = area;
  byId("area").value = area.area_id;
  byId("title").textContent = [nameOf(area), area.parent_name].filter(Boolean).join(", ");
  const measures = [...new Set(detailOf(area).steps.filter((step) => step.step === "rounded").map((step) => step.measure))];
  fillSelect("measure", measures, words, measures.includes("population") ? "population" : measures[0]);
  show();
}

function listAreas() {
  const terms = folded(byId("search").value).split(/[\s,]+/);
  const found = state.study.areas.filter((area) => {
    area.text ??= folded(`${area.area_name ?? ""} ${area.area_id} ${area.parent_name ?? ""}`);
    return terms.every((term) => area.text.includes(term));
  });
  byId("area").replaceChildren(...found.slice(0, LISTED_AREAS).map((area) => new Option(`${nameOf(area)} (${area.area_id})`, area.area_id)));
  byId("area").value = state.area?.area_id;
  byId("found").textContent = found.length > LISTED_AREAS ? `First ${LISTED_AREAS} of ${figure(found.length)} areas` : `Areas: ${found.length}`;
  return found;
}

function chooseStudy() {
  state.study = data.studies.find((study) => study.study_id === byId("study").value);
  state.warnings = WARNINGS_A_PAGE;
  byId("search").value = "";
  const areas = listAreas();
  chooseArea(areas.find((area) => area.area_id === state.area?.area_id) ?? areas[0]);
}

byId("build").textContent = `Built with popest at ${data.build.started_at} UTC, build ${data.build.build_id}`;
fillSelect("study", data.studies.map((study) => study.study_id), String, data.studies[0].study_id);
byId("study").onchange = chooseStudy;
byId("search").oninput = listAreas;
byId("search").onkeydown = (event) => {
  const [first] = event.key === "Enter" || event.key === "ArrowDown" ? listAreas() : [];
  if (!first) return;
  event.preventDefault();
  chooseArea(first);
  if (event.key === "ArrowDown") byId("area").focus();
};
byId("area").onchange = () => chooseArea(state.study.areas.find((area) => area.area_id === byId("area").value));
byId("measure").onchange = byId("date").onchange = show;
byId("more").onclick = () => {
  state.warnings += WARNINGS_A_PAGE * 4;
  showWarnings();
};
chooseStudy();
