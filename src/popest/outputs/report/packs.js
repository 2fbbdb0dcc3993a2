// The data of a study, or of a hundred areas, is unpacked when it is first shown.

const unpacked = new Map();
const studyPack = (study) => `study-${study.pack}`;
const areaPack = (area) => `areas-${area.pack}`;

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
