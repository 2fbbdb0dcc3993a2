// Shows the page that the address names, and turns each choice into an address.

const TYPING_PAUSE = 250;
const scrolled = new Map(); // how far down each address was when it was left
let pendingPictures;

function prepare(study) {
  Object.assign(study, unpacked.get(studyPack(study)));
  study.byId = new Map(study.areas.map((area) => [area.area_id, Object.assign(area, { study_id: study.study_id, warnings: [] })]));
  study.areas.forEach((area) => { area.parent = study.byId.get(area.parent_id); });
  study.top = study.byId.get(study.area_id) ?? study.areas[0];
  study.parents = [...new Set(study.areas.map((area) => area.parent).filter(Boolean))];
  sortWarnings(study);
  study.warnings.filter((warning) => !warning.is_reviewed).forEach((warning) => study.byId.get(warning.area_id)?.warnings.push(warning));
}

// An area is shown in the study that is named; or else its heir is; or else in the latest study that has either.
function chosen() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const named = data.studies.find((each) => each.study_id === asked.get("study"));
  const ids = asked.get("area") && (named || !asked.has("study")) ? [asked.get("area"), HEIRS.get(asked.get("area"))].filter(Boolean) : [];
  const packs = ids.map((id) => areaPack({ pack: packOf(id) }));
  const found = packs.every((name) => unpacked.has(name)) ? ids.flatMap((id) => studiesWith(id).map((study) => ({ id, study }))) : [];
  const wanted = found.find((each) => each.study === named) ?? found[0];
  const study = wanted?.study ?? named ?? data.studies.reduce((a, b) => (b.size >= a.size ? b : a));
  if (!study.byId && unpacked.has(studyPack(study))) prepare(study);
  return { asked, named, study, packs, area: wanted && study.byId?.get(wanted.id) };
}

function lackingPacks() {
  const { study, area, packs } = chosen();
  const needed = !study.byId ? [studyPack(study)] : area ? [] : [areaPack(study.top), ...(HAS_SHAPES ? ["shapes"] : [])];
  return [packs, needed].map((names) => names.filter((name) => !unpacked.has(name))).find((names) => names.length) ?? [];
}

function noticeOf({ asked, named, study, area }) {
  const id = asked.get("area");
  if (asked.has("study") && !named) return `This report has no study ${asked.get("study")}.`;
  if (id && !area) return `This report has no area ${id}.`;
  if (id && area.area_id !== id) return `${id} is retired. This is its successor.`;
  return id && named && named !== study ? `Study ${named.study_id} has no area ${id}, so it is shown in ${study.study_id}.` : "";
}

function readAddress() {
  const choice = chosen();
  const { asked, study, area } = choice;
  const measures = data.measures.filter((measure) => (area ? [area] : study.areas).some((each) => measure in each.figures));
  const levels = [...new Set(study.areas.map((each) => each.level))];
  Object.assign(state, {
    study, area, within: study.byId.get(asked.get("within")), rows: Number(asked.get("rows")) || AREAS_A_PAGE,
    reviews: Number(asked.get("reviews")) || REVIEWS_A_PAGE, warnings: Number(asked.get("warnings")) || WARNINGS_A_PAGE,
    measure: measures.includes(asked.get("measure")) ? asked.get("measure") : measures[0],
    level: levels.includes(asked.get("level")) ? asked.get("level") : "",
    search: asked.get("search") ?? "", sort: asked.get("sort") ?? "", map: asked.get("map"),
  });
  fillSelect("study", data.studies.map((each) => each.study_id), String, study.study_id);
  fillSelect("measure", measures, words, state.measure);
  fillSelect("level", ["", ...levels], (level) => level || "all", state.level);
  if (byId("search").value !== state.search) byId("search").value = state.search;
  const parents = study.parents.filter((each) => each.parent === study.top || each === state.within).map((each) => each.area_id);
  fillSelect("within", ["", ...parents], (id) => (id ? nameOf(study.byId.get(id)) : "all"), state.within?.area_id ?? "");
  byId("within-choice").hidden = Boolean(area) || !parents.length;
  byId("notice").textContent = noticeOf(choice);
  return asked;
}

// Showing or hiding one section changes the width of its neighbour.
function fitCharts() {
  for (const chart of document.querySelectorAll(".chart.js-plotly-plot")) {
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
    showReview();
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

// Only that list is drawn again, since the map and the plot take far longer.
function showMore(name, count, showList) {
  state[name] = count;
  history.replaceState(null, "", address({ [name]: count }));
  showList();
}

byId("build").textContent = `Built with popest at ${data.build.started_at} UTC, build ${data.build.build_id}`;
byId("study").onchange = ({ target }) => {
  const study = data.studies.find((each) => each.study_id === target.value);
  choose({ study: study.study_id, area: state.area && sameIn(study, state.area).area_id, within: "", rows: "" });
};
byId("search").oninput = ({ target }) => choose({ search: target.value, area: "", date: "", rows: "" }, true);
byId("search").onkeydown = ({ key }) => {
  if (key === "Enter" && !state.area) byId("areas").querySelector("a")?.click();
};
for (const [id, choice] of Object.entries({ measure: "measure", level: "level", within: "within", sort: "sort", date: "date", mapped: "map" })) {
  byId(id).onchange = ({ target }) => choose({ [choice]: target.value });
}
byId("more-areas").onclick = () => showMore("rows", state.rows + 100, showTable);
byId("all-areas").onclick = () => showMore("rows", Infinity, showTable);
byId("more-review").onclick = () => showMore("reviews", state.reviews + 100, showReview);
byId("more-warnings").onclick = () => showMore("warnings", state.warnings + 100, showWarnings);
history.scrollRestoration = "manual";
window.onhashchange = async ({ oldURL }) => {
  scrolled.set(oldURL, { top: window.scrollY, href: document.activeElement.href });
  await show();
  const left = state.area ? undefined : scrolled.get(location.href);
  ([...document.querySelectorAll("#overview a")].findLast((each) => each.href === left?.href && each.closest("#areas")) ?? byId("title")).focus({ preventScroll: true });
  window.scrollTo(0, left?.top ?? 0);
};
show();
