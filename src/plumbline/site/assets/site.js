"use strict";

const COLOURS = ["#14568c", "#d9822b", "#2a9d78", "#b3362b", "#7b5ea7", "#5a6775"];

function indexTraces(data) {
  const line = (key, name, style) => ({ x: data.dates, y: data[key], name, mode: "lines", ...style });
  const band = { line: { width: 0 }, legendgroup: "band" };
  return [
    line("lower_95", "95% band, low", { ...band, showlegend: false }),
    line("upper_95", "95% band", { ...band, fill: "tonexty", fillcolor: "rgba(20, 86, 140, 0.15)" }),
    line("raw_median", "Raw median, rebased", { mode: "markers", marker: { color: "#9aa7b4", size: 4 } }),
    line("estimate", "Today's estimate", { line: { color: COLOURS[1], width: 1.5, dash: "dot" } }),
    line("level", "Published", { line: { color: COLOURS[0], width: 2.2 } }),
  ].filter((trace) => trace.y);
}

function familyTraces(lines) {
  return lines.map((data, at) => ({
    x: data.dates,
    y: data.level,
    name: data.name.replace(/&/g, "&amp;").replace(/</g, "&lt;"), // Plotly reads a name as markup.
    mode: "lines",
    line: { color: COLOURS[at], width: 1.8 },
    ...(/^(Plain median|Repeat sales)$/.test(data.name) && { opacity: 0.45 }),
  }));
}

function holdTraces(data) {
  const at = data.doubted.map((day) => data.dates.indexOf(day));
  const barColours = data.dates.map((day) => (data.doubted.includes(day) ? COLOURS[3] : "#b9c3cd"));
  return [
    { x: data.dates, y: data.sales, name: "Sales", type: "bar", yaxis: "y2", marker: { color: barColours } },
    { x: data.dates, y: data.price, name: "Mean price", mode: "lines", line: { color: COLOURS[0], width: 1.8 } },
    { x: data.dates, y: data.like, name: "Like for like", mode: "lines", line: { color: COLOURS[2], width: 1.8 } },
    {
      x: data.doubted,
      y: at.map((place) => data.price[place]),
      name: "Doubted",
      mode: "markers",
      marker: { color: COLOURS[3], size: 11, symbol: "circle-open", line: { width: 2 } },
    },
  ].filter((trace) => trace.y.some((value) => value));
}

for (const chart of document.querySelectorAll(".chart")) {
  const data = JSON.parse(chart.querySelector("script").textContent);
  const layout = {
    margin: { l: 44, r: 8, t: 8, b: 28 },
    font: { family: getComputedStyle(document.body).fontFamily, size: 12, color: "#5a6775" },
    hovermode: "x unified",
    showlegend: true,
    legend: { orientation: "h", x: 0, y: -0.1, yanchor: "top", traceorder: chart.dataset.kind === "index" ? "reversed" : "normal" },
    xaxis: { showgrid: false, linecolor: "#b9c3cd", hoverformat: "%Y-%m-%d" },
    yaxis: { gridcolor: "#e9edf1", hoverformat: ",.2f", zeroline: false },
    // On a phone, a drag must scroll the page.
    dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom",
  };
  if (chart.dataset.kind === "hold") {
    Object.assign(layout.yaxis, { domain: [0.32, 1], hoverformat: ",.0f" });
    layout.yaxis2 = { domain: [0, 0.24], gridcolor: "#e9edf1" };
    layout.xaxis.anchor = "y2";
  }
  const traces = { index: indexTraces, hold: holdTraces, family: familyTraces }[chart.dataset.kind](data);
  Plotly.newPlot(chart, traces, layout, { responsive: true, displayModeBar: false });
}

for (const filter of document.querySelectorAll(".filter")) {
  filter.addEventListener("input", () => {
    const words = filter.value.toLowerCase().split(/\s+/);
    for (const row of filter.closest("section").querySelectorAll("tbody tr")) {
      row.hidden = !words.every((word) => row.cells[0].textContent.toLowerCase().includes(word));
    }
  });
}
