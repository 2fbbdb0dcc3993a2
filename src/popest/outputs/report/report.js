// Shows the page that the address names, and turns each choice into an address.

const WARNINGS_A_PAGE = 10;
const TYPING_PAUSE = 250;
let pendingPictures;

function prepare(study) {
  Object.assign(study, unpacked.get(studyPack(study)));
  study.byId = new Map(study.areas.map((area) => [area.area_id, Object.assign(area, { study_id: study.study_id, warnings: [] })]));
  study.areas.forEach((area) => { area.parent = study.byId.get(area.parent_id); });
  study.top = study.byId.get(study.area_id) ?? study.areas[0];
  study.warnings.filter((warning) => !warning.is_reviewed).forEach((warning) => study.byId.get(warning.area_id)?.warnings.push(warning));
}

function showWarnings() {
  const { area, study } = state;
  const warnings = area ? study.warnings.filter((warning) => warning.area_id === area.area_id) : study.warnings;
  byId("warnings-title").textContent = data.has_warnings
    ? `Warnings: ${area ? `${figure(warnings.length)} for this area, of ` : ""}${figure(study.warnings.length)} in this study`
    : "The warnings of this build were replaced by those of a later, refused input";
  byId("warnings").replaceChildren(...warnings.slice(0, state.warnings).map((warning) => {
    const named = !area && study.byId.get(warning.area_id);
    return element("li", [
      element("strong", named ? link(words(warning.check_name), addressOf(named)) : words(warning.check_name)),
      `: ${warning.problem} ${warning.is_reviewed ? `Reviewed: ${warning.review_reason ?? ""}` : warning.remedy}`,
    ]);
  }));
  byId("more-warnings").hidden = warnings.length <= state.warnings;
}

function chosen() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const named = data.studies.find((each) => each.study_id === asked.get("study"));
  const study = named ?? data.studies.reduce((a, b) => (b.size >= a.size ? b : a));
  if (!study.byId && unpacked.has(studyPack(study))) prepare(study);
  return { asked, named, study, area: named && study.byId?.get(asked.get("area")) };
}

function lackingPacks() {
  const { study, area } = chosen();
  const needed = !study.byId ? [studyPack(study)] : area ? [areaPack(area)] : [areaPack(study.top), ...(HAS_SHAPES ? ["shapes"] : [])];
  return needed.filter((name) => !unpacked.has(name));
}

function readAddress() {
  const { asked, named, study, area } = chosen();
  const measures = data.measures.filter((measure) => (area ? [area] : study.areas).some((each) => measure in each.figures));
  const levels = [...new Set(study.areas.map((each) => each.level))];
  Object.assign(state, {
    study, area, rows: AREAS_A_PAGE, warnings: WARNINGS_A_PAGE,
    measure: measures.includes(asked.get("measure")) ? asked.get("measure") : measures[0],
    level: levels.includes(asked.get("level")) ? asked.get("level") : "",
    search: asked.get("search") ?? "", sort: asked.get("sort") ?? "", map: asked.get("map"),
  });
  fillSelect("study", data.studies.map((each) => each.study_id), String, study.study_id);
  fillSelect("measure", measures, words, state.measure);
  fillSelect("level", ["", ...levels], (level) => level || "all", state.level);
  if (byId("search").value !== state.search) byId("search").value = state.search;
  byId("notice").textContent = asked.has("study") && !named ? `This report has no study ${asked.get("study")}.`
    : asked.has("area") && !area ? `Study ${study.study_id} has no area ${asked.get("area")}.` : "";
  return asked;
}

// Showing or hiding one section changes the width of its neighbour.
function fitCharts() {
  for (const chart of document.querySelectorAll(".js-plotly-plot")) {
    if (chart.offsetParent && Math.abs(chart.clientWidth - chart.querySelector("svg").clientWidth) > 1) Plotly.Plots.resize(chart);
  }
}

async function show(isTyping) {
  clearTimeout(pendingPictures);
  const main = document.querySelector("main");
  for (let lacking; (lacking = lackingPacks()).length;) {
    main.ariaBusy = "true";
    await Promise.all(lacking.map(unpack));
  }
  main.ariaBusy = "false";
  const asked = readAddress();
  byId("overview").hidden = byId("level-choice").hidden = Boolean(state.area);
  byId("area-page").hidden = byId("date-choice").hidden = !state.area;
  const pictures = () => {
    if (!state.area) showPictures();
    fitCharts();
  };
  if (state.area) {
    showArea(asked.get("date"));
  } else {
    showHeadline();
    showTable();
  }
  showWarnings();
  document.title = `${byId("title").textContent} – Population estimates`;
  // Thousands of points and shapes would hold up the next key.
  if (isTyping) pendingPictures = setTimeout(pictures, TYPING_PAUSE);
  else pictures();
}

// A choice within a page replaces the address. One that leads to another page can be undone with the Back button.
function choose(changes, isTyping = false) {
  const leaves = "study" in changes || ("area" in changes && Boolean(state.area));
  history[leaves ? "pushState" : "replaceState"](null, "", address(changes));
  return show(isTyping);
}

function showRows(count) {
  state.rows = count;
  showTable();
}

byId("build").textContent = `Built with popest at ${data.build.started_at} UTC, build ${data.build.build_id}`;
byId("study").onchange = ({ target }) => {
  const study = data.studies.find((each) => each.study_id === target.value);
  choose({ study: study.study_id, area: state.area && sameIn(study, state.area).area_id });
};
byId("search").oninput = ({ target }) => choose({ search: target.value, area: "", date: "" }, true);
byId("search").onkeydown = ({ key }) => {
  if (key === "Enter" && !state.area) byId("areas").querySelector("a")?.click();
};
for (const [id, choice] of Object.entries({ measure: "measure", level: "level", date: "date", mapped: "map" })) {
  byId(id).onchange = ({ target }) => choose({ [choice]: target.value });
}
byId("more-areas").onclick = () => showRows(state.rows + 100);
byId("all-areas").onclick = () => showRows(Infinity);
byId("more-warnings").onclick = () => {
  state.warnings += 100;
  showWarnings();
};
window.onhashchange = async () => {
  await show();
  byId("title").focus({ preventScroll: true });
  if (state.area) window.scrollTo(0, 0);
};
// Plotly cannot draw again once printing has begun, so its pictures are made to scale to the paper.
window.onbeforeprint = () => document.querySelectorAll(".chart .main-svg").forEach((picture) => {
  picture.setAttribute("viewBox", `0 0 ${picture.getAttribute("width")} ${picture.getAttribute("height")}`);
});
window.onafterprint = () => document.querySelectorAll(".chart .main-svg").forEach((picture) => picture.removeAttribute("viewBox"));
show();
