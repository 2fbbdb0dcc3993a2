// An area's figures over time, in one study and linked across them.

function detailOf(area) {
  if (!area.detail) {
    const { steps, ranges, changes, ...others } = acrossStudies(area).details.get(area.study_id);
    area.detail = {
      ...others,
      steps: steps.flatMap(([label, dates, values]) => dates.map((date, at) => ({ date, value: values[at], ...data.labels[label] })))
        .sort((a, b) => a.date.localeCompare(b.date)),
      ranges: ranges.map(([date, estimate, low, high, source, areas]) => ({ date, estimate, low, high, source, areas })),
      changes: changes.map(([date, since, cause, ...amounts]) => ({ date, since, cause, amounts })),
    };
  }
  return area.detail;
}

// The same area in another study, if that has it.
const sameIn = (study, area) => acrossStudies(area).details.has(study.study_id) && { area_id: area.area_id, pack: area.pack, study_id: study.study_id };

const overTime = () => ({ xaxis: { type: "date" }, yaxis: { tickformat: ",.0f", automargin: true }, hovermode: "x unified" });
const trace = (name, points, style) => ({ name, x: points.map((p) => p.date), y: points.map((p) => p.value), ...style });
const stepsOf = (area, test) => detailOf(area).steps.filter((step) => step.measure === state.measure && test(step));
const finalOf = (area) => stepsOf(area, (step) => step.step === "rounded");
const rangesOf = (area) => (state.measure === "population" ? detailOf(area).ranges : []);

function band(ranges, style) {
  const bounded = ranges.filter((range) => range.high !== null);
  const end = (name) => bounded.map((range) => ({ date: range.date, value: range[name] }));
  const edge = { mode: bounded.length > 1 ? "lines" : "markers", line: { width: 0, color: "#8fb4d9" }, legendgroup: "range" };
  return [
    trace("Low", end("low"), { ...edge, showlegend: false }),
    trace("90% range", end("high"), { ...edge, fill: "tonexty", fillcolor: "rgba(11, 92, 173, 0.14)", ...style }),
  ];
}

function drawSeries(id, area) {
  const published = detailOf(area).published
    .filter(([, measure]) => measure === state.measure)
    .map(([date, , value]) => ({ date, value }));
  const before = stepsOf(area, (step) => step.is_postcensal || step.step === "existing series");
  const [first, , , firstDate] = area.figures[state.measure]?.series ?? [];
  const start = firstDate && firstDate < finalOf(area)[0]?.date ? [{ date: firstDate, value: first }] : [];
  const traces = [
    ...band(rangesOf(area)),
    trace(before.some((step) => step.is_postcensal) ? "Postcensal" : "Before benching", before, { mode: before.length > 1 ? "lines" : "markers", line: { dash: "dot", color: "#6b7785" } }),
    trace("Starting estimate", start, { mode: "markers", marker: { symbol: "square", size: 9, color: "#6b7785" } }),
    trace("Final", finalOf(area), { mode: "lines+markers", line: { color: COLOURS[0], width: 3 } }),
    trace("Published", published, { mode: "markers", marker: { symbol: "circle-open", size: 12, color: COLOURS[2] } }),
    trace("Census", stepsOf(area, (step) => step.step === "census"), { mode: "markers", marker: { symbol: "diamond", size: 12, color: COLOURS[1] } }),
  ];
  const drawn = traces.filter((each) => each.x.length);
  draw(id, drawn, overTime());
  return drawn;
}

// The same figures as the chart, for a reader who cannot hover.
function showSeriesTable(traces) {
  const dates = [...new Set(traces.flatMap((each) => each.x))].sort();
  const titles = { Low: "90% range, low", "90% range": "90% range, high" };
  const columns = [...traces.filter((each) => !titles[each.name]), ...traces.filter((each) => titles[each.name])];
  const cell = (each, date) => (each.x.includes(date) ? figure(Math.round(each.y[each.x.indexOf(date)])) : "");
  fillTable("series-table", ["Date", ...columns.map((each) => titles[each.name] ?? each.name)], columns.map((_, at) => at + 1),
    dates.map((date) => [date, ...columns.map((each) => cell(each, date))]));
}

// The area's linked figures, as runs that one study gives.
function linkedRuns(area) {
  const runs = [];
  for (const [date, study, baseChange, seriesBreak, low, high, ...values] of acrossStudies(area).linked) {
    const value = values[data.measures.indexOf(state.measure)];
    if (value === null) continue;
    if (runs.at(-1)?.study !== study) runs.push({ study, points: [] });
    runs.at(-1).points.push({ date, value, baseChange, seriesBreak, low, high });
  }
  return runs;
}

function showLinked() {
  const runs = linkedRuns(state.area);
  const isPopulation = state.measure === "population";
  byId("linked-section").hidden = !runs.some((run) => run.study !== state.study.study_id || run.points.some((point) => point.seriesBreak));
  if (byId("linked-section").hidden) return;
  const ranged = runs.filter((run) => isPopulation && run.points.some((point) => point.high !== null));
  const bands = ranged.flatMap((run, at) => band(run.points, { showlegend: at === 0 }));
  const joins = trace("Linked", runs.flatMap((run) => run.points), { mode: "lines", line: { color: "#aab3bc", width: 1 }, showlegend: false, hoverinfo: "skip" });
  draw("linked", [...bands, joins, ...runs.map((run, at) => trace(plain(run.study), run.points, {
    mode: "lines+markers", line: { color: COLOURS[at % COLOURS.length] },
  }))], overTime());
  fillTable("linked-table", ["Study", "From", "To", "Change of base", "Break"], [3], runs.map(({ study: id, points }) => {
    const study = data.studies.find((each) => each.study_id === id);
    const [first] = points;
    return [
      sameIn(study, state.area) ? link(id, addressOf(state.area, study)) : id,
      first.date, points.at(-1).date, isPopulation && first.baseChange !== null ? signed(first.baseChange) : "",
      points.filter((point) => point.seriesBreak).map((point) => `The series ${point.seriesBreak} on ${point.date}.`).join(" "),
    ];
  }));
}
