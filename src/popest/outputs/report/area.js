// The page of one area in one study.

function showRange() {
  const range = rangesOf(state.area).find((each) => each.date === state.date);
  byId("range").hidden = !range;
  if (!range) return;
  const { method } = data.studies.find((study) => study.study_id === range.source);
  byId("range").textContent = `90% range of the postcensal ${figure(range.estimate)}: ${between(range.low, range.high)}, `
    + `from the errors of closure of ${counted(range.areas, "area")} `
    + `in study ${range.source} (${method})${range.areas < ENOUGH_ERRORS ? ", too few for more than a rough guide" : ""}.`;
}

function showHeir() {
  const heir = HEIRS.get(state.area.area_id);
  byId("heir").replaceChildren(...heir ? ["This area is retired. Its later figures are those of ", link(`its successor, ${heir}`, `#${new URLSearchParams({ area: heir })}`), "."] : []);
}

function showError() {
  const [share, amount, census] = figuresOf(state.area, "error");
  byId("error").textContent = amount === null ? "" : `Error of closure: the postcensal figure missed the count of ${figure(census)} by `
    + `${signed(amount)}${share === null ? "" : `, or ${signedPercent(share)}`}.`;
}

function showSteps() {
  const date = state.date;
  const final = finalOf(state.area).find((step) => step.date === date);
  byId("summary").textContent = final
    ? `${figure(final.value)} (${words(final.measure)}) on ${date}, by ${state.study.method}`
    : "No estimate";
  byId("steps-title").textContent = `How the figures for ${date} came about`;
  const steps = detailOf(state.area).steps.filter((step) => step.date === date);
  fillTable("steps", ["Step", "Measure", "Value", "Rule"], [2], steps.map((s) => [s.step, words(s.measure), figure(s.value), s.rule]));
}

function showChanges() {
  const column = data.ledger_measures.indexOf(state.measure);
  const entries = detailOf(state.area).changes.filter((entry) => entry.date === state.date && entry.amounts[column]);
  byId("changes-section").hidden = !entries.length;
  if (!entries.length) return;
  const change = Math.round(entries.reduce((sum, entry) => sum + entry.amounts[column], 0));
  byId("changes-title").textContent = `Change in ${words(state.measure)} since ${entries[0].since}: ${signed(change)}`;
  fillTable("changes", ["Cause", "Change", "That is"], [1], entries.map((e) => [words(e.cause), signed(e.amounts[column]), data.causes[e.cause]]));
}

function showPyramid() {
  const sides = detailOf(state.area).pyramid.filter(([date]) => date === state.date);
  byId("pyramid-section").hidden = !sides.length;
  if (!sides.length) return;
  byId("pyramid-title").textContent = `Age and sex on ${state.date}`;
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

// Studies that only meet at a census do not overlap, unless that day is all that one of them has.
function overlaps(a, b) {
  const [from, to] = [[a.start_date, b.start_date].sort()[1], [a.end_date, b.end_date].sort()[0]];
  return from < to || (from === to && [a, b].some((study) => study.start_date === study.end_date));
}

function showMethods() {
  const date = state.date;
  const others = data.studies
    .filter((study) => overlaps(study, state.study))
    .map((study) => [study, sameIn(study, state.area)])
    .filter(([, area]) => area && finalOf(area).length);
  byId("methods-section").hidden = others.length < 2;
  if (others.length < 2) return;
  draw("methods", others.map(([study, area]) => trace(plain(study.study_id), finalOf(area), { mode: "lines+markers" })), overTime());
  fillTable("methods-table", ["Study", "Method", date], [2], others.map(([study, area]) => {
    const step = finalOf(area).find((each) => each.date === date);
    return [link(study.study_id, addressOf(area, study)), study.method, step ? figure(step.value) : "none"];
  }));
}

function showArea(wantedDate) {
  const dates = finalOf(state.area).map((step) => step.date);
  // A closed series ends on its census, which shows no step of the method.
  const usual = state.study.closure ? dates[Math.floor(dates.length / 2)] : dates.at(-1);
  state.date = dates.includes(wantedDate) ? wantedDate : usual;
  fillSelect("date", dates, String, state.date);
  byId("title").textContent = fullName(state.area);
  byId("trail").replaceChildren(
    link(`Study ${state.study.study_id}`, address({ area: "", date: "" })),
    ...ancestors(state.area).flatMap((area) => [" › ", link(nameOf(area), addressOf(area))]),
    ` › ${state.area.area_id}`,
  );
  showSeriesTable(drawSeries("series", state.area));
  [showHeir, showError, showRange, showChanges, showLinked, showSteps, showPyramid, showMethods].forEach((part) => part());
}
