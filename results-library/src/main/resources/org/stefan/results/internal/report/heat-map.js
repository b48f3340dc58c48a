// Cells over two keys, coloured by a number or by a category.
'use strict';

/** Maps each place to its cell's two edges, which lie halfway to its neighbours. */
function cellEdges(places) {
  const centres = [...new Set(places)].sort((a, b) => a - b);
  return new Map(centres.map((centre, i) => {
    const below = centre - centres[i - 1];
    const above = centres[i + 1] - centre;
    const single = Math.abs(centre) || 1;
    return [centre, [centre - (below || above || single) / 2, centre + (above || below || single) / 2]];
  }));
}

function cellSeries(figure, edges, name, cells, fillOf, valueText) {
  const span = (api, cell, dimension) => {
    if ([figure.x, figure.y][dimension].scale === 'named') {
      const centre = api.coord(cell)[dimension];
      const half = api.size([0, 0], cell)[dimension] / 2;
      return [centre - half, centre + half];
    }
    return extent(edges[dimension].get(cell[dimension]).map(
      (edge) => api.coord(dimension === 0 ? [edge, cell[1]] : [cell[0], edge])[dimension]));
  };
  return {
    type: 'custom',
    name,
    data: cells,
    encode: { x: 0, y: 1 },
    clip: true,
    progressive: 0,
    renderItem: ({ dataIndex }, api) => {
      const [[left, right], [top, bottom]] = [0, 1].map((dimension) => span(api, cells[dataIndex], dimension));
      return {
        type: 'rect',
        shape: { x: left, y: top, width: right - left, height: bottom - top },
        style: { fill: fillOf(cells[dataIndex]), stroke: '#fff', lineWidth: 0.5 },
      };
    },
    tooltip: {
      formatter: ({ value }) => tooltipOf([describe(figure.x, value[0]), describe(figure.y, value[1]), valueText(value)]),
    },
  };
}

function sequentialScale(axis, values) {
  const forward = (value) => placeOf(axis, value);
  const [low, high] = extent([...values, ...axis.span].filter((value) => fits(axis, value)).map(forward));
  const digits = Math.min(7, 3 + Math.max(0, Math.round(Math.log10(Math.abs(high) / (high - low || 1)))));
  return {
    colour: (value) => echarts.color.lerp(high > low ? (forward(value) - low) / (high - low) : 0.5, SEQUENTIAL),
    ticks: (high > low ? [0, 0.25, 0.5, 0.75, 1] : [0.5]).map(
      (at) => ({ at, text: formatNumber(shownAt(axis, low + at * (high - low)), digits) })),
  };
}

/** The categories without a verdict, in the order met, so that each has one colour on the page. */
const otherCategories = [];

function otherColour(name) {
  if (!otherCategories.includes(name)) otherCategories.push(name);
  return NEUTRAL_COLOURS[otherCategories.indexOf(name) % NEUTRAL_COLOURS.length];
}

function cellsOf(figure) {
  return [...figure.numbers, ...figure.categories.flatMap((category) => category.cells)];
}

function heatMapOption(chart, figure) {
  const placed = (cells) => cells
    .map(([x, y, ...value]) => [placeOf(figure.x, x), placeOf(figure.y, y), ...value])
    .filter(([x, y]) => x !== null && y !== null);
  const all = placed(cellsOf(figure));
  const edges = [0, 1].map((dimension) => cellEdges(all.map((cell) => cell[dimension])));
  const [xAxis, yAxis] = ['x', 'y'].map((direction, dimension) => ({
    ...axisOption(figure[direction], direction, [...edges[dimension].values()].flat(), true),
    splitLine: { show: false },
  }));
  // The ends are the edges of cells, not values that were run.
  [xAxis, yAxis].filter((axis) => axis.type === 'value')
    .forEach((axis) => Object.assign(axis.axisLabel, { showMinLabel: false, showMaxLabel: false }));
  const numbers = placed(figure.numbers).filter((cell) => fits(figure.colourScale, cell[2]));
  const names = figure.categories.map((category) => category.name);
  const { legend, room } = legendOf(chart, names);
  const grid = gridFor(yAxis, numbers.length ? COLOUR_BAR_ROOM : 20, room);
  const taken = figure.categories.map((category) => VERDICT_COLOURS[category.verdict]);
  const series = figure.categories.map(({ name, cells }, i) => {
    const color = taken[i] && taken.indexOf(taken[i]) === i ? taken[i] : otherColour(name);
    return { ...cellSeries(figure, edges, name, placed(cells), () => color, () => name), color };
  });
  const option = { grid, xAxis, yAxis, series, legend, tooltip: { confine: true } };
  if (numbers.length) {
    const axis = fitted(figure.colourScale, numbers.map((cell) => cell[2]));
    const scale = sequentialScale(axis, numbers.map((cell) => cell[2]));
    series.push(cellSeries(
      figure, edges, axis.label, numbers, (cell) => scale.colour(cell[2]), (cell) => describe(axis, placeOf(axis, cell[2]))));
    option.graphic = colourBar(chart, grid, SEQUENTIAL, scale.ticks, axisTitle(axis));
  }
  return option;
}

function drawHeatMap(parent, figure) {
  const [x, y] = [figure.x, figure.y].map(
    (axis, dimension) => fitted(axis, cellsOf(figure).map((cell) => cell[dimension])));
  addPanel(parent, figure.title, (chart) => heatMapOption(chart, { ...figure, x, y }));
}
