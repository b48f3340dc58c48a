// Axes, their units, and the printing of numbers, which never depends on the locale.
'use strict';

const INK = '#1f2328';
const FONT = { fontFamily: 'Helvetica, Arial, sans-serif', fontSize: 14, color: INK };

function formatNumber(value, digits = 6) {
  const rounded = Number(Number(value).toPrecision(digits));
  const size = Math.abs(rounded);
  const plain = size === 0 || (size >= 1e-3 && size < 1e6);
  return plain ? String(rounded) : rounded.toExponential().replace('e+', 'e');
}

function axisTitle(axis) {
  return axis.unit ? `${axis.label} (${axis.unit})` : axis.label;
}

function extent(values) {
  return values.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

/**
 * Figures plot places, not values, and this gives an axis what maps one to the other. On a linear
 * axis a place is the value in a fitting unit, of size `factor`. Elsewhere it is a logarithm to the
 * `base`: ECharts' own logarithmic axis rounds values under 1e-10 to zero, and errors go far below.
 */
function fitted(axis, data) {
  const values = [...data, ...axis.span].filter((value) => fits(axis, value));
  const [low, high] = extent(values.map(Math.abs));
  if (axis.scale === 'linear') {
    const unit = axis.units.find((each) => high >= each.from);
    return high > 0 && unit ? { ...axis, unit: unit.name, factor: unit.factor } : axis;
  }
  if (axis.scale === 'named') return axis;
  const decade = (value) => Number(`1e${Math.floor(Math.log10(value))}`);
  if (axis.scale === 'signed') {
    const least = extent(values.map(Math.abs).filter((size) => size > high * 1e-9))[0];
    return { ...axis, base: 10, origin: decade(least) || 1 };
  }
  // Over many decades, no one multiple of the unit fits.
  const { name: unit = axis.unit, factor = 1 } = (high / low < 1e4 && axis.units.find((each) => low >= each.from)) || {};
  const least = low / factor;
  // Powers of ten would leave a short range with one tick: it gets 8, 16, 32 or 0.01, 0.02, 0.04.
  const short = high / low < (least >= 2 ? 100 : 32);
  return { ...axis, unit, factor, base: short ? 2 : 10, origin: short && least < 2 ? decade(least) : 1 };
}

function fits(axis, value) {
  return value !== null && (axis.scale !== 'log' || value > 0);
}

/** Null for a value that the axis cannot show. A signed axis is linear between ±origin. */
function placeOf(axis, value) {
  if (!fits(axis, value)) return null;
  if (!axis.base) return value / (axis.factor ?? 1);
  const ratio = value / (axis.factor ?? 1) / axis.origin;
  if (axis.scale !== 'signed') return axis.base === 2 ? Math.log2(ratio) : Math.log10(ratio);
  return Math.abs(ratio) < 1 ? ratio : Math.sign(ratio) * (1 + Math.log10(Math.abs(ratio)));
}

/** The number that a place stands for, in the unit that the axis shows. */
function shownAt(axis, place) {
  if (!axis.base) return place;
  if (axis.scale !== 'signed') return axis.origin * axis.base ** place;
  return axis.origin * (Math.abs(place) < 1 ? place : Math.sign(place) * 10 ** (Math.abs(place) - 1));
}

function valueAt(axis, place) {
  return shownAt(axis, place) * (axis.factor ?? 1);
}

function formatOn(axis, place) {
  return axis.scale === 'named' ? axis.names[place] : `${formatNumber(shownAt(axis, place))} ${axis.unit}`.trim();
}

function describe(axis, place) {
  return `${axis.label}: ${formatOn(axis, place)}`;
}

function textWidth(text) {
  return echarts.format.getTextRect(text, `${FONT.fontSize}px ${FONT.fontFamily}`).width;
}

/** About the widest label that ticks between these places will have. */
function labelWidth(axis, low, high) {
  if (axis.base || !(low < high)) return 44;
  const step = 10 ** Math.floor(Math.log10((high - low) / 5));
  return Math.max(...[low, high].flatMap((end) => [0, 1].map(
    (more) => textWidth(formatNumber((Math.round(end / step) + more) * step, 7)))));
}

/** The ECharts axis for these places. A tight one ends at their extremes, not at round numbers. */
function axisOption(axis, direction, places, tight) {
  const option = {
    name: axisTitle(axis),
    nameLocation: 'middle',
    nameGap: 30,
    nameTextStyle: FONT,
    axisLine: { show: true, onZero: false, lineStyle: { color: INK } },
    axisTick: { show: true, alignWithLabel: true },
    axisLabel: { ...FONT, fontSize: 13, hideOverlap: true },
    splitLine: { lineStyle: { color: '#e8ebee' } },
    valueAt: (place) => valueAt(axis, place),
  };
  if (axis.scale === 'named') {
    if (direction === 'y') option.nameGap = 20 + Math.min(220, extent(axis.names.map(textWidth))[1]);
    return { ...option, type: 'category', data: axis.names };
  }
  const [low, high] = extent(places);
  if (direction === 'y') option.nameGap = 18 + Math.max(26, labelWidth(axis, low, high));
  if (tight && low < high) {
    const round = (value) => Number(value.toPrecision(2)) === Number(value.toPrecision(12));
    const labelled = (end) => (axis.base ? Number.isInteger(Number(end.toFixed(9))) : round(end));
    Object.assign(option, { min: low, max: high });
    Object.assign(option.axisLabel, { showMinLabel: labelled(low), showMaxLabel: labelled(high) });
  }
  if (axis.base && high - low >= 1.5) option.minInterval = 1;
  option.axisLabel.formatter = (place) => formatNumber(shownAt(axis, place), axis.base ? 4 : 7);
  return { ...option, type: 'value', scale: true };
}

function gridFor(yAxis, right, top) {
  return { left: yAxis.nameGap + 20, right, top, bottom: 52 };
}
