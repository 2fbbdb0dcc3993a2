// The data of a study, or of a hundred areas, is unpacked when it is first shown.

const unpacked = new Map();
const studyPack = (study) => `study-${study.pack}`;
const areaPack = (area) => `areas-${area.pack}`;
// The packs are in the order of the ids' characters.
const codes = (text) => [...text].map((letter) => letter.codePointAt(0).toString(16).padStart(6, "0")).join("");
const packOf = (id) => Math.max(data.first_ids.findLastIndex((first) => codes(first) <= codes(id)), 0);

async function unpack(name) {
  const bytes = Uint8Array.from(atob(byId(name).textContent), (letter) => letter.charCodeAt(0));
  const value = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  if (!unpacked.has(name)) unpacked.set(name, value);
}

// An area's linked series, and its detail in each study that has it.
function acrossStudies(area) {
  const [, linked, studies] = unpacked.get(areaPack(area)).find(([id]) => id === area.area_id);
  return { linked: linked ?? [], details: new Map(studies) };
}

// The studies that have an area of this id, the one that ends last first.
function studiesWith(id) {
  const ids = unpacked.get(areaPack({ pack: packOf(id) })).find(([other]) => other === id)?.[2].map(([study]) => study) ?? [];
  return data.studies.filter((study) => ids.includes(study.study_id)).sort((a, b) => b.end_date.localeCompare(a.end_date) || b.size - a.size);
}
