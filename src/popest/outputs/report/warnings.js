// A study's warnings: those that call for something first, the largest area first among them.

const WARNINGS_A_PAGE = 10;
const WARNING_KINDS = ["To look into", "Accepted", "For information"];
const kindOf = (warning) => (warning.is_reviewed ? 1 : warning.remedy.startsWith("Nothing") ? 2 : 0);

function sortWarnings(study) {
  const people = (warning) => (study.byId.get(warning.area_id) ?? study.top).figures.population?.series[2] ?? 0;
  study.warnings.sort((a, b) => kindOf(a) - kindOf(b) || people(b) - people(a));
}

function showWarnings() {
  const { area, study } = state;
  const warnings = area ? study.warnings.filter((warning) => warning.area_id === area.area_id) : study.warnings;
  byId("warnings-title").textContent = data.has_warnings
    ? `Warnings: ${area ? `${figure(warnings.length)} for this area, of ` : ""}${figure(study.warnings.length)} in this study`
    : "The warnings of this build were replaced by those of a later, refused input";
  const item = (warning) => {
    const named = !area && study.byId.get(warning.area_id);
    const place = [warning.source_file ?? warning.table_name, warning.source_line && `line ${warning.source_line}`].filter(Boolean);
    return element("li", [
      element("strong", named ? link(words(warning.check_name), addressOf(named)) : words(warning.check_name)),
      `: ${warning.problem} ${warning.is_reviewed ? `Reviewed: ${warning.review_reason ?? ""}` : warning.remedy}`,
      smallPrint(place.join(", ")),
    ]);
  };
  byId("warnings").replaceChildren(...WARNING_KINDS.flatMap((title, kind) => {
    const shown = warnings.slice(0, state.warnings).filter((warning) => kindOf(warning) === kind);
    return shown.length ? [element("h3", title), element("ul", shown.map(item))] : [];
  }));
  byId("more-warnings").hidden = warnings.length <= state.warnings;
}
