// Temperature over (x, t) with the front drawn over it, and the profile at a chosen time.
'use strict';

/** Repainted for each zoom, so that zooming shows more detail and not larger pixels. */
function fieldSeries(figure, scale, corner) {
  return {
    type: 'custom',
    data: [corner],
    silent: true,
    z: 1,
    tooltip: { show: false },
    renderItem: ({ coordSys: { x, y, width, height } }, api) => {
      const [origin, far] = [api.coord([0, 0]), api.coord(corner)];
      const pointAt = (pixel) => pixel.map((p, i) => corner[i] * (p - origin[i]) / (far[i] - origin[i]));
      // More columns than kept profiles: fewer would sample the probe's oscillation and alias it.
      const columns = Math.max(2 * Math.round(width), Math.ceil(1.5 * figure.profiles.length));
      const rows = Math.round(1.5 * height);
      const image = fieldImage(figure.profiles, scale, pointAt([x, y + height]), pointAt([x + width, y]), columns, rows);
      // Scaled, because an SVG image that is given another size keeps its proportions.
      const placement = { x, y, scaleX: width / columns, scaleY: height / rows };
      return { type: 'image', ...placement, style: { image, width: columns, height: rows } };
    },
  };
}

function fieldOption(chart, figure, scale, pointer) {
  const { profiles, front } = figure;
  const times = [profiles[0].t, profiles[profiles.length - 1].t];
  const yAxis = axisOption(figure.y, 'y', [0, figure.length], true);
  const grid = gridFor(yAxis, COLOUR_BAR_ROOM, 36);
  const readout = () => {
    const [t, x] = chart.convertFromPixel('grid', pointer);
    const { s, excess } = profileAt(profiles, t);
    return tooltipOf([
      describe(figure.x, t),
      describe(figure.y, x),
      x > s ? figure.beyondFront : describe(figure.temperature, figure.meltingPoint + excess(x)),
      `front s: ${formatOn(figure.y, s)}`,
    ]);
  };
  return {
    grid,
    xAxis: { ...axisOption(figure.x, 'x', times, true), splitLine: { show: false } },
    yAxis: { ...yAxis, splitLine: { show: false } },
    legend: { ...legendOf(['front s(t)', { name: figure.beyondFront, icon: 'rect' }]), selectedMode: false },
    tooltip: { trigger: 'axis', confine: true, formatter: readout },
    graphic: colourBar(chart, grid, DIVERGING, scale.ticks, axisTitle(figure.temperature)),
    series: [
      lineSeries(figure, { name: 'front s(t)', style: 'SOLID', ...front }, INK),
      fieldSeries(figure, scale, [times[1] || 1, figure.length]),
      { type: 'scatter', name: figure.beyondFront, data: [], color: `rgb(${BEYOND_FRONT})` },
      markSeries(figure.marks.filter((mark) => mark.value !== null)),
    ],
  };
}

function profileOption(figure, { t, s, step, levels }) {
  const option = lineChartOption({
    x: figure.y,
    y: figure.temperature,
    series: [{
      name: 'T(x)',
      style: 'SOLID',
      x: levels.map((_, i) => s * i / (levels.length - 1)),
      y: levels.map((level) => figure.meltingPoint + level * step),
    }],
    bands: [],
    marks: [{ axis: 'y', label: 'melting point', value: figure.meltingPoint }, { axis: 'x', label: 'front', value: s }],
  });
  option.xAxis = axisOption(figure.y, 'x', [0, figure.length], true);
  option.grid.top = 30;
  option.title = { text: `t = ${formatOn(figure.x, t)}`, left: 'center', textStyle: { ...FONT, fontWeight: 'normal' } };
  return option;
}

function drawProfile(parent, figure) {
  const { profiles } = figure;
  const slider = Object.assign(document.createElement('input'), { type: 'range', max: profiles.length - 1 });
  slider.value = slider.max;
  const option = () => profileOption(figure, profiles[slider.value]);
  const chart = addPanel(parent, 'Temperature profile', option);
  const label = addElement(parent, 'label', 'slider', figure.x.label);
  label.append(slider);
  const time = addElement(label, 'output');
  const showTime = () => { time.textContent = formatOn(figure.x, profiles[slider.value].t); };
  slider.oninput = () => {
    chart.setOption(option());
    showTime();
  };
  showTime();
}

function drawTemperatureField(parent, figure) {
  if (figure.profiles.length === 0) {
    addElement(parent, 'p', 'note', `${figure.title}: no profile was recorded.`);
    return;
  }
  const scale = divergingScale(figure);
  const pointer = [0, 0];
  const field = addPanel(parent, figure.title, (chart) => fieldOption(chart, figure, scale, pointer));
  field.getDom().addEventListener('mousemove', (event) => {
    const { left, top } = field.getDom().getBoundingClientRect();
    pointer.splice(0, 2, event.clientX - left, event.clientY - top);
  }, { capture: true });
  addElement(parent, 'p', 'note', [
    `White is the melting point, ${formatOn(figure.temperature, figure.meltingPoint)}.`,
    scale.stretched ? 'The colour scale is stretched near it, so that small differences show.' : '',
    figure.averaged ? 'Each profile but the first and last is a mean over about a thousandth of the run.' : '',
  ].join(' '));
  drawProfile(parent, figure);
}
