// Draws each figure of the embedded data in its place on the page.
'use strict';

const DRAW = { lines: drawLineChart, heatMap: drawHeatMap, field: drawTemperatureField };
const places = document.querySelectorAll('.figure');
JSON.parse(document.getElementById('report-data').textContent)
  .forEach((figure, i) => DRAW[figure.kind](places[i], figure));
