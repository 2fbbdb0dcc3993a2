"use strict";
// What both pages share: the data, the choices that the address holds, and ways to make elements.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const COLOURS = ["#0b5cad", "#d97706", "#15803d", "#9333ea", "#be123c", "#0e7490", "#57534e"];
const ENOUGH_ERRORS = data.enough_errors; // a range from fewer areas is only a rough guide
const state = {};
const HEIRS = new Map(data.heirs.map((each) => [each.area_id, each.heir_id]));
const FORMERLY = new Map();
data.heirs.forEach((each) => FORMERLY.set(each.heir_id, [...FORMERLY.get(each.heir_id) ?? [], each]));

const figure = (value) => value.toLocaleString("en-US", { maximumFractionDigits: Math.abs(value) < 100 ? 4 : 2 });
const signed = (value) => (value > 0 ? "+" : "") + figure(value + 0);
const hundredths = (signDisplay) => new Intl.NumberFormat("en-US", { minimumFractionDigits: 2, maximumFractionDigits: 2, signDisplay });
const [UNSIGNED, SIGNED] = [hundredths("auto"), hundredths("exceptZero")];
const percent = (value) => `${UNSIGNED.format(value)}%`;
const signedPercent = (value) => `${SIGNED.format(value)}%`;
const between = (low, high) => `${figure(low)} ${high === null ? "or more" : `to ${figure(high)}`}`;
const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
const words = (name) => name.replaceAll("_", " ");
const nameOf = (area) => area.area_name || area.area_id;
const fullName = (area) => [area, area.parent].filter(Boolean).map(nameOf).join(", ");
const ancestors = (area) => (area.parent ? [...ancestors(area.parent), area.parent] : []);
// Plotly reads a few HTML tags in its labels.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

// The present address, with these choices changed. An empty one is dropped.
function address(changes) {
  const choices = { ...Object.fromEntries(new URLSearchParams(location.hash.slice(1))), study: state.study.study_id, ...changes };
  return `#${new URLSearchParams(Object.entries(choices).filter(([, value]) => value))}`;
}

const addressOf = (area, study = state.study) => address({
  study: study.study_id, area: area.area_id, search: "", level: "", within: "", sort: "", map: "", rows: "", reviews: "", warnings: "",
});

function element(tag, content, className) {
  const made = document.createElement(tag);
  made.append(...[content].flat());
  if (className) made.className = className;
  return made;
}

const link = (text, href) => Object.assign(element("a", text), { href });

const smallPrint = (text) => element("small", text);

function fillTable(id, headings, numeric, rows) {
  const line = (tag, cells) => element("tr", cells.map((cell, at) => element(tag, cell, numeric.includes(at) && "number")));
  byId(id).replaceChildren(element("thead", line("th", headings)), element("tbody", rows.map((row) => line("td", row))));
}

function fillSelect(id, values, label, chosen) {
  const select = byId(id);
  const shown = values.map((value) => [label(value), value]);
  // Left alone if it can be, since new options would end the typing of a name.
  if (JSON.stringify(shown) !== select.dataset.shown) select.replaceChildren(...shown.map((option) => new Option(...option)));
  select.dataset.shown = JSON.stringify(shown);
  select.value = chosen;
}

function draw(id, traces, layout, config) {
  const shared = {
    margin: { l: 56, r: 12, t: 10, b: 36 }, colorway: COLOURS, font: { family: "system-ui, sans-serif" }, showlegend: true,
    legend: { orientation: "h", yanchor: "bottom", y: 1 }, dragmode: false,
  };
  Plotly.react(id, traces, { ...shared, ...layout }, { responsive: true, displayModeBar: false, ...config });
}
