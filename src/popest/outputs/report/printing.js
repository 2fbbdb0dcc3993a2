// For paper, each chart is drawn again at the page's width, so that its labels keep their size. The map is only scaled.

const PAPER = { width: 670, height: 240 };
const shownCharts = () => [...document.querySelectorAll(".chart.js-plotly-plot:not(#map)")].filter((chart) => !chart.closest("[hidden]"));
const mapLayers = () => document.querySelectorAll("#map .main-svg");

window.onbeforeprint = () => {
  for (const chart of shownCharts()) {
    const copy = element("div", "", "printed");
    chart.after(copy);
    Plotly.newPlot(copy, structuredClone(chart.data), { ...structuredClone(chart.layout), ...PAPER, autosize: false }, { staticPlot: true });
  }
  mapLayers().forEach((layer) => layer.setAttribute("viewBox", `0 0 ${layer.getAttribute("width")} ${layer.getAttribute("height")}`));
};

window.onafterprint = () => {
  document.querySelectorAll(".printed").forEach((copy) => {
    Plotly.purge(copy);
    copy.remove();
  });
  mapLayers().forEach((layer) => layer.removeAttribute("viewBox"));
};
