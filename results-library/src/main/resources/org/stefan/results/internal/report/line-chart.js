// Lines, points and shaded bands.
'use strict';

const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];

function pointsOf(figure, xs, ys) {
  return xs.map((x, i) => [placeOf(figure.x, x), placeOf(figure.y, ys[i])]);
}

function isWhole(point) {
  return !point.includes(null);
}

/** How a series looks. Under `distinct`, each line is thinner than the one below it, or broken. */
function penOf(figure, series, index, count) {
  if (series.style === 'REFERENCE') return { color: INK, width: 1.1, type: DASHES[index % DASHES.length] };
  const color = PALETTE[index % PALETTE.length];
  if (series.style === 'BROAD') return { color, width: 11, type: 'solid', opacity: 0.4, cap: 'round' };
  if (series.style === 'DASHED') return { color, width: 1.8, type: DASHES[0] };
  if (!figure.distinct || count < 2) return { color, width: series.x.length > 1000 ? 1.2 : 1.8, type: 'solid' };
  const width = 3.4 - 1.8 * index / (count - 1);
  return { color, width, type: index ? DASHES[(index - 1) % DASHES.length].map((dash) => 1.3 * dash) : 'solid' };
}

function lineSeries(figure, series, pen, symbol = 'circle') {
  const data = pointsOf(figure, series.x, series.y);
  const points = series.style.includes('POINTS');
  // A point with gaps on both sides would be drawn as nothing at all.
  const alone = (i) => isWhole(data[i]) && ![data[i - 1], data[i + 1]].some((p) => p && isWhole(p));
  const showSymbol = points || data.some((_, i) => alone(i));
  const hollow = series.style === 'HOLLOW_POINTS' ? { color: '#fff', borderColor: pen.color, borderWidth: 1.3 } : {};
  return {
    type: points && series.style !== 'LINE_AND_POINTS' ? 'scatter' : 'line',
    name: series.name,
    data,
    color: pen.color,
    // The legend stretches any symbol but a circle, unless it is on a line.
    symbol: showSymbol ? (series.style === 'LINE_AND_POINTS' ? symbol : 'circle') : 'none',
    symbolSize: points || !showSymbol ? 8 : (_, { dataIndex }) => (alone(dataIndex) ? 5 : 0),
    showSymbol,
    z: points ? 4 : 3,
    itemStyle: { opacity: showSymbol ? 1 : 0, ...hollow }, // Else the legend shows a dot on a plain line.
    progressive: 0,
    lineStyle: pen,
    emphasis: { disabled: true },
  };
}

function bandSeries(figure, band, color) {
  const low = pointsOf(figure, band.x, band.low);
  const high = pointsOf(figure, band.x, band.high);
  const stretches = [[]];
  low.forEach((point, i) => {
    if (isWhole(point) && isWhole(high[i])) stretches[stretches.length - 1].push(i);
    else stretches.push([]);
  });
  const outlines = stretches.filter((indices) => indices.length > 0).map(
    (indices) => [...indices.map((i) => low[i]), ...indices.reverse().map((i) => high[i])]);
  return {
    type: 'custom',
    name: band.name,
    color,
    clip: true,
    silent: true,
    z: 1,
    tooltip: { show: false },
    data: outlines.map((outline) => [...extent(outline.map((p) => p[0])), ...extent(outline.map((p) => p[1]))]),
    encode: { x: [0, 1], y: [2, 3] },
    renderItem: ({ dataIndex }, api) => ({
      type: 'polygon',
      shape: { points: outlines[dataIndex].map((point) => api.coord(point)) },
      style: { fill: color, opacity: 0.22 },
    }),
  };
}

function valuesOn(figure, direction) {
  return [
    ...figure.series.flatMap((series) => series[direction]),
    ...figure.bands.flatMap((band) => (direction === 'x' ? band.x : [...band.low, ...band.high])),
    ...figure.marks.filter((mark) => mark.axis === direction).map((mark) => mark.value),
  ];
}

/** The places that an axis must reach. Round-off about a constant is not magnified into a curve. */
function reachOf(figure, direction) {
  const axis = figure[direction];
  const [low, high] = extent([...valuesOn(figure, direction), ...axis.span]
    .map((value) => placeOf(axis, value))
    .filter((place) => place !== null));
  if (low > high) return [];
  if (axis.scale === 'signed') return [Math.min(low, -1), Math.max(high, 1)];
  if (axis.scale === 'linear' && low === 0 && high === 0) return [-1, 1];
  const least = axis.scale === 'linear' ? 1e-5 * Math.abs(high) : 0;
  if (high - low < least) return [low - least, high + least];
  // A level line must not lie on the frame.
  const marked = (place) => direction === 'y' && placedMarks(figure).some(
    (mark) => mark.axis === 'y' && Math.abs(mark.value - place) <= 1e-3 * (high - low));
  const margin = 0.02 * (high - low);
  return [marked(low) ? low - margin : low, marked(high) ? high + margin : high];
}

function lineChartOption(chart, figure) {
  const namesOf = (all) => [...new Set(all.map((series) => series.name))];
  const references = namesOf(figure.series.filter((series) => series.style === 'REFERENCE'));
  const names = namesOf([...figure.series, ...figure.bands]).filter((name) => !references.includes(name));
  const coloured = [...new Set([...figure.colourOrder, ...names])];
  const indexOf = ({ name, style }) => (style === 'REFERENCE' ? references : coloured).indexOf(name);
  const marks = markSeries(placedMarks(figure), references.length);
  const entries = [...new Set([...names, ...references, ...namesOf(marks)])];
  const { legend, room } = legendOf(chart, entries.length > 1 ? entries : []);
  const [xs, ys] = ['x', 'y'].map((direction) => reachOf(figure, direction));
  const onlyLines = figure.series.every((series) => !series.style.includes('POINTS'));
  const yAxis = axisOption(figure.y, 'y', ys, false);
  // ECharts sizes axes to series alone: two unseen corners bring the marks and spans into view.
  const corners = xs.length && ys.length ? [0, 1].map((end) => [xs[end], ys[end]]) : [];
  const splitNumber = figure.square || chart.getWidth() < 450 ? 5 : 6;
  return {
    grid: { ...gridFor(yAxis, 20, room), ...(figure.square ? { left: 'center', width: plotHeight(chart) } : {}) },
    legend,
    xAxis: { ...axisOption(figure.x, 'x', xs, onlyLines), splitNumber },
    yAxis,
    tooltip: {
      trigger: onlyLines ? 'axis' : 'item',
      confine: true,
      formatter: (hovered) => {
        const hits = [hovered].flat().filter((hit) => hit.value && isWhole(hit.value));
        return hits.length === 0 ? '' : tooltipOf([
          describe(figure.x, hits[0].value[0]),
          ...hits.map((hit) => `${hit.seriesName}: ${formatOn(figure.y, hit.value[1])}`),
        ]);
      },
    },
    series: [
      ...figure.series.map((series) => lineSeries(
        figure, series, penOf(figure, series, indexOf(series), names.length), SYMBOLS[indexOf(series) % SYMBOLS.length])),
      ...figure.bands.map((band) => bandSeries(figure, band, PALETTE[indexOf(band) % PALETTE.length])),
      ...marks,
      { type: 'scatter', data: corners, symbol: 'none', silent: true, tooltip: { show: false } },
    ],
  };
}

function drawLineChart(parent, figure) {
  const [x, y] = ['x', 'y'].map((direction) => fitted(figure[direction], valuesOn(figure, direction)));
  addPanel(parent, figure.title, (chart) => lineChartOption(chart, { ...figure, x, y }));
}
