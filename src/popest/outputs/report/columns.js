// What the overview can list, sort and map. `value` is null where an area has none, and `cell` gives a figure and its small print.

const NOTHING = [null, null];
const changeOf = (first, last, from, to) => (from && from !== to ? [first ? (100 * (last - first)) / first : null, last - first, first, last, from, to] : null);

function figuresOf(area, column) {
  const figures = area.figures[state.measure];
  if (!figures) return NOTHING;
  const [first, previous, last, firstDate, previousDate, lastDate] = figures.series;
  if (column === "size") return [last, lastDate];
  if (column === "change") return changeOf(first, last, firstDate, lastDate) ?? NOTHING;
  if (column === "year") return (state.study.is_postcensal && changeOf(previous, last, previousDate, lastDate)) || NOTHING;
  return figures[column] ?? NOTHING;
}

// A change from zero has no percentage, and sorts beyond any that has one.
function proportion([share, amount]) {
  if (amount === null) return null;
  return share ?? (amount === 0 ? 0 : Math.sign(amount) * Infinity);
}

const difference = (name, title, note, smallPrint = () => "") => ({
  name, title, note, isSigned: true, format: signedPercent,
  value: (area) => proportion(figuresOf(area, name)),
  cell(area) {
    const [share, amount, ...others] = figuresOf(area, name);
    return [share === null ? "–" : signedPercent(share), signed(amount) + smallPrint(...others)];
  },
});

const COLUMNS = [
  {
    name: "size", title: "Latest", note: "the figure on the area's last date in the study", format: figure,
    value: (area) => figuresOf(area, "size")[0],
    cell: (area) => [figure(figuresOf(area, "size")[0]), figuresOf(area, "size")[1]],
  },
  difference("year", "This year", "the change since the date before its last"),
  difference("change", "Change", "from its first date, or the estimate that it starts from, to its last"),
  difference("error", "Error of closure", "the postcensal figure less the closing census"),
  difference("revision", "Revision", "the final figure less the series it was made from, on the date when they differ most", (date) => ` on ${date}`),
  difference("published", "Revision of published", "the same against the published figures, such as an earlier vintage", (date) => ` on ${date}`),
  {
    name: "range", title: "Postcensal range", note: "the 90% range of the last postcensal figure, before any closure", format: (value) => `±${percent(value)}`,
    value(area) {
      const [share, low, high] = figuresOf(area, "range");
      return low === null ? null : share ?? (high === null ? Infinity : 0);
    },
    cell(area) {
      const [share, low, high, areas] = figuresOf(area, "range");
      return [share === null ? "–" : `${areas < ENOUGH_ERRORS ? "roughly " : ""}±${percent(share)}`, between(low, high)];
    },
  },
  {
    name: "warnings", title: "Warnings", note: "those that name the area and are not yet reviewed", format: figure,
    value: (area) => (data.has_warnings ? area.warnings.length : null),
    cell: (area) => [figure(area.warnings.length), [...new Set(area.warnings.map((warning) => words(warning.check_name)))].join(", ")],
  },
];
