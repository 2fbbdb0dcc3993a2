// Which of a study's areas a search means.

const STATES = new Map(("AL Alabama,AK Alaska,AZ Arizona,AR Arkansas,CA California,CO Colorado,CT Connecticut,DE Delaware,"
  + "DC District of Columbia,FL Florida,GA Georgia,HI Hawaii,ID Idaho,IL Illinois,IN Indiana,IA Iowa,KS Kansas,KY Kentucky,LA Louisiana,"
  + "ME Maine,MD Maryland,MA Massachusetts,MI Michigan,MN Minnesota,MS Mississippi,MO Missouri,MT Montana,NE Nebraska,NV Nevada,"
  + "NH New Hampshire,NJ New Jersey,NM New Mexico,NY New York,NC North Carolina,ND North Dakota,OH Ohio,OK Oklahoma,OR Oregon,"
  + "PA Pennsylvania,PR Puerto Rico,RI Rhode Island,SC South Carolina,SD South Dakota,TN Tennessee,TX Texas,UT Utah,VT Vermont,"
  + "VA Virginia,WA Washington,WV West Virginia,WI Wisconsin,WY Wyoming").toLowerCase().split(",").map((pair) => [pair.slice(3), pair.slice(0, 2)]));
const SPELLINGS = [["st", "saint"], ["ste", "sainte"], ["ft", "fort"], ["mt", "mount"], ["co", "county"], ["twp", "township"]];
const OTHER_SPELLING = new Map(SPELLINGS.flatMap(([short, long]) => [[short, long], [long, short]]));

// Without accents, capitals or punctuation.
const folded = (text) => text.normalize("NFD").replace(/[\p{M}'’ʻ.]/gu, "").toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();
const holds = (holder, area) => area === holder || ancestors(area).includes(holder);

// The words by which an area is found: of its id and name, those that it once had, and the names above it.
function textOf(area) {
  if (!area.text) {
    const former = (FORMERLY.get(area.area_id) ?? []).flatMap((each) => [each.area_id, each.area_name ?? ""]);
    const names = [...former, area.area_id, ...[area, ...ancestors(area).slice(1), area.parent].filter(Boolean).map(nameOf)].map(folded);
    const others = names.flatMap((name) => [name.replaceAll(" ", ""), ...name.split(" ").map((word) => OTHER_SPELLING.get(word) ?? "")]);
    area.text = ` ${[...names, ...others].join(" ")}`;
  }
  return area.text;
}

// The areas that hold others, and that the text names in full or by a state's two letters.
const namedParents = (text) => state.study.parents.filter((area) => {
  const name = folded(nameOf(area));
  return [name, folded(area.area_id), STATES.get(name)].includes(text);
});

// A search that names a parent finds it and what it holds. One that ends in a parent's name looks only there, if anything there fits.
function matching(areas, wanted) {
  const terms = wanted.split(" ");
  const having = (among, some) => among.filter((area) => some.every((term) => textOf(area).includes(` ${term}`)));
  const fitting = (among, some) => [having(among, some), having(among, [some.join("")])].find((found) => found.length) ?? [];
  for (let split = 0; split < terms.length; split += 1) {
    const parents = namedParents(terms.slice(split).join(" "));
    const found = parents.length ? fitting(areas.filter((area) => parents.some((parent) => holds(parent, area))), terms.slice(0, split)) : [];
    if (found.length) return found;
  }
  return fitting(areas, terms);
}

// An area's own id or name comes before those that only lie in it, or only resemble it.
function foundAreas() {
  const wanted = folded(state.search);
  const areas = state.study.areas.filter((area) => (!state.level || area.level === state.level) && (!state.within || holds(state.within, area)));
  if (!wanted) return areas;
  const found = matching(areas, wanted);
  const isNamed = (area) => [area.area_id, nameOf(area)].map(folded).includes(wanted);
  return [...found.filter(isNamed), ...found.filter((area) => !isNamed(area))];
}
