// Lines, points and shaded bands.
'use strict';

function pointsOf(figure, xs, ys) {
  return xs.map((x, i) => [placeOf(figure.x, x), placeOf(figure.y, ys[i])]);
}

function isWhole(point) {
  return !point.includes(null);
}

function lineSeries(figure, series, color) {
  const data = pointsOf(figure, series.x, series.y);
  const points = series.style.includes('POINTS');
  // A point with gaps on both sides would be drawn as nothing at all.
  const alone = (i) => isWhole(data[i]) && ![data[i - 1], data[i + 1]].some((p) => p && isWhole(p));
  const showSymbol = points || data.some((_, i) => alone(i));
  return {
    type: series.style === 'POINTS' ? 'scatter' : 'line',
    name: series.name,
    data,
    color,
    symbol: showSymbol ? 'circle' : 'none',
    symbolSize: points || !showSymbol ? 7 : (_, { dataIndex }) => (alone(dataIndex) ? 5 : 0),
    showSymbol,
    itemStyle: { opacity: showSymbol ? 1 : 0 }, // Else the legend shows a dot on a plain line.
    progressive: 0,
    lineStyle: { width: data.length > 1000 ? 1 : 1.8, type: series.style === 'DASHED' ? 'dashed' : 'solid' },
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

function lineChartOption(figure) {
  const names = [...new Set([...figure.series, ...figure.bands].map((series) => series.name))];
  const colour = (series) => PALETTE[names.indexOf(series.name) % PALETTE.length];
  const marks = figure.marks
    .map((mark) => ({ ...mark, value: placeOf(figure[mark.axis], mark.value) }))
    .filter((mark) => mark.value !== null);
  const [xs, ys] = ['x', 'y'].map((direction) => valuesOn(figure, direction)
    .map((value) => placeOf(figure[direction], value))
    .filter((place) => place !== null));
  const onlyLines = figure.series.every((series) => !series.style.includes('POINTS'));
  const yAxis = axisOption(figure.y, 'y', ys, false);
  // ECharts sizes axes to series alone: two unseen corners bring the marks into view.
  const corners = xs.length && ys.length ? [0, 1].map((end) => [extent(xs)[end], extent(ys)[end]]) : [];
  // A label stands above its line, and needs room there.
  const labelHeight = 0.07 * (extent(ys)[1] - extent(ys)[0]);
  marks.filter((mark) => mark.axis === 'y' && corners.length)
    .forEach((mark) => corners.push([corners[0][0], mark.value + labelHeight]));
  return {
    grid: gridFor(yAxis, 28, names.length > 1 ? 36 : 16),
    legend: { ...legendOf(names), show: names.length > 1 },
    xAxis: axisOption(figure.x, 'x', xs, onlyLines),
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
      ...figure.series.map((series) => lineSeries(figure, series, colour(series))),
      ...figure.bands.map((band) => bandSeries(figure, band, colour(band))),
      markSeries(marks),
      { type: 'scatter', data: marks.length ? corners : [], symbol: 'none', silent: true, tooltip: { show: false } },
    ],
  };
}

function drawLineChart(parent, figure) {
  const [x, y] = ['x', 'y'].map((direction) => withBase(figure[direction], valuesOn(figure, direction)));
  addPanel(parent, figure.title, () => lineChartOption({ ...figure, x, y }));
}
