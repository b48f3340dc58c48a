// Temperature over (x, t) with the front drawn over it, and the profile at a chosen time.
'use strict';

/** Repainted for each zoom, so that zooming shows more detail and not larger pixels. */
function fieldSeries(figure, profiles, scale, corner) {
  return {
    type: 'custom',
    data: [corner],
    silent: true,
    z: 1,
    tooltip: { show: false },
    renderItem: ({ coordSys: { x, y, width, height } }, api) => {
      const [origin, far] = [api.coord([0, 0]), api.coord(corner)];
      const pointAt = (pixel) => pixel.map(
        (p, i) => valueAt([figure.x, figure.y][i], corner[i] * (p - origin[i]) / (far[i] - origin[i])));
      // More columns than kept profiles: fewer would sample the probe's oscillation and alias it.
      const columns = Math.max(Math.round(1.5 * width), Math.ceil(1.5 * profiles.length));
      const rows = Math.round(1.5 * height);
      const image = fieldImage(figure, profiles, scale, pointAt([x, y + height]), pointAt([x + width, y]), columns, rows);
      // Scaled, because an SVG image that is given another size keeps its proportions.
      const placement = { x, y, scaleX: width / columns, scaleY: height / rows };
      return { type: 'image', ...placement, style: { image, width: columns, height: rows } };
    },
  };
}

function fieldOption(chart, figure, { profiles, front }, scale, pointer) {
  const times = [profiles[0].t, profiles[profiles.length - 1].t].map((t) => placeOf(figure.x, t));
  const top = placeOf(figure.y, figure.top);
  const yAxis = axisOption(figure.y, 'y', [0, top], true);
  const marks = markSeries(placedMarks(figure));
  const beyond = profiles[0].levels.length > figure.near ? [] : [{ name: figure.beyondFront, icon: 'rect' }];
  const { legend, room } = legendOf(chart, ['front s(t)', ...beyond, ...marks.map((mark) => mark.name)]);
  const grid = gridFor(yAxis, COLOUR_BAR_ROOM, room);
  const readout = () => {
    const [t, x] = chart.convertFromPixel('grid', pointer);
    const { s, excess } = profileAt(figure, profiles, valueAt(figure.x, t));
    const value = excess(valueAt(figure.y, x));
    return tooltipOf([
      describe(figure.x, t),
      describe(figure.y, x),
      value === null ? figure.beyondFront : describe(figure.temperature, figure.meltingPoint + value),
      `front s: ${formatOn(figure.y, placeOf(figure.y, s))}`,
    ]);
  };
  return {
    grid,
    xAxis: { ...axisOption(figure.x, 'x', times, true), splitLine: { show: false } },
    yAxis: { ...yAxis, splitLine: { show: false } },
    legend: { ...legend, selectedMode: false },
    tooltip: { trigger: 'axis', confine: true, formatter: readout },
    graphic: colourBar(chart, grid, DIVERGING, scale.ticks, axisTitle(figure.temperature)),
    series: [
      lineSeries(figure, { name: 'front s(t)', style: 'SOLID', ...front }, { color: INK, width: 1.5 }),
      fieldSeries(figure, profiles, scale, [times[1] || 1, top]),
      { type: 'scatter', name: figure.beyondFront, data: [], color: `rgb(${BEYOND_FRONT})` },
      ...marks,
    ],
  };
}

function profileOption(chart, figure, { t, s, step, levels }) {
  const { near, length } = figure;
  const position = (i) => (i < near
    ? s * i / (near - 1) : s + (length - s) * ((i - near + 1) / (levels.length - near)) ** 2);
  const option = lineChartOption(chart, {
    x: { ...figure.y, span: [0, figure.top] },
    y: figure.temperature,
    colourOrder: [],
    series: [{
      name: 'T(x)',
      style: 'SOLID',
      x: levels.map((_, i) => position(i)),
      y: levels.map((level) => figure.meltingPoint + level * step),
    }],
    bands: [],
    marks: [{ axis: 'y', label: 'melting point', value: figure.meltingPoint }, { axis: 'x', label: 'front', value: s }],
  });
  option.title = { text: `t = ${timeOf(figure, t)}`, right: 20, textStyle: { ...FONT, fontWeight: 'normal' } };
  return option;
}

function timeOf(figure, t) {
  return formatOn(figure.x, placeOf(figure.x, t));
}

function drawProfile(parent, figure) {
  const profiles = figure.views.filter((view) => !view.periodMean).flatMap((view) => view.profiles);
  const slider = Object.assign(document.createElement('input'), { type: 'range', max: profiles.length - 1 });
  slider.value = slider.max;
  const option = (chart) => profileOption(chart, figure, profiles[slider.value]);
  const chart = addPanel(parent, 'Temperature profile', option);
  const label = addElement(parent, 'label', 'slider', figure.x.label);
  label.append(slider);
  const time = addElement(label, 'output');
  const showTime = () => { time.textContent = timeOf(figure, profiles[slider.value].t); };
  slider.oninput = () => {
    chart.setOption(option(chart));
    showTime();
  };
  showTime();
}

function drawView(parent, figure, view, scale) {
  const pointer = [0, 0];
  const own = { ...figure, x: fitted(figure.x, view.front.x) };
  const field = addPanel(parent, view.title, (chart) => fieldOption(chart, own, view, scale, pointer));
  field.getDom().addEventListener('mousemove', (event) => {
    const { left, top } = field.getDom().getBoundingClientRect();
    pointer.splice(0, 2, event.clientX - left, event.clientY - top);
  }, { capture: true });
}

/** The first view is as wide as the page, and the others share a row. All share one colour scale. */
function drawTemperatureField(parent, given) {
  const views = given.views.filter((view) => view.profiles.length > 0);
  if (views.length === 0) {
    addElement(parent, 'p', 'note', `${given.title}: no profile was recorded.`);
    return;
  }
  // A thin layer in a long bar would be a sliver.
  const deepest = extent([...views.flatMap((view) => view.front.y), ...given.marks.map((mark) => mark.value)])[1];
  const whole = views[0].profiles[0].levels.length > given.near || !(deepest > 0) || deepest > given.length / 2;
  const top = whole ? given.length : 1.25 * deepest;
  const figure = { ...given, views, top, y: fitted(given.y, [top]) };
  const scale = divergingScale(figure);
  drawView(parent, figure, views[0], scale);
  const row = addElement(parent, 'div', 'row');
  views.slice(1).map((view) => [addElement(row, 'div'), view]).forEach(([cell, view]) => drawView(cell, figure, view, scale));
  addElement(parent, 'p', 'note', [
    `White is the melting point, ${formatOn(figure.temperature, figure.meltingPoint)}.`,
    scale.stretched ? 'The colour scale is stretched near it, so that small differences show.' : '',
  ].join(' '));
  drawProfile(parent, { ...figure, x: fitted(figure.x, views.flatMap((view) => view.front.x)) });
}
