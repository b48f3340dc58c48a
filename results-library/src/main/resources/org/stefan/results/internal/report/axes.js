// Axes, marked lines and the printing of numbers, which never depends on the locale.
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

/**
 * ECharts' own logarithmic axis rounds values under 1e-10 to zero, and errors go far below that. So
 * figures plot places: the value itself, or its logarithm to the `base` that this gives the axis.
 */
function withBase(axis, values) {
  if (axis.scale !== 'log') return axis;
  const [low, high] = extent(values.filter((value) => fits(axis, value)));
  // Powers of ten would leave a short range with one tick: it gets 8, 16, 32 or 0.01, 0.02, 0.04.
  if (!(high / low < (low >= 2 ? 100 : 32))) return { ...axis, base: 10, origin: 1 };
  return { ...axis, base: 2, origin: low >= 2 ? 1 : Number(`1e${Math.floor(Math.log10(low))}`) };
}

/** Null for a value that the axis cannot show. */
function placeOf(axis, value) {
  if (!fits(axis, value)) return null;
  if (!axis.base) return value;
  return axis.base === 2 ? Math.log2(value / axis.origin) : Math.log10(value);
}

function valueAt(axis, place) {
  return axis.base ? axis.origin * axis.base ** place : place;
}

function formatOn(axis, place) {
  return axis.scale === 'named' ? axis.names[place] : `${formatNumber(valueAt(axis, place))} ${axis.unit}`.trim();
}

function describe(axis, place) {
  return `${axis.label}: ${formatOn(axis, place)}`;
}

function fits(axis, value) {
  return value !== null && (axis.scale !== 'log' || value > 0);
}

function extent(values) {
  return values.reduce(
    ([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
}

/** The ECharts axis for these places. A tight one ends at their extremes, not at round numbers. */
function axisOption(axis, direction, places, tight) {
  const option = {
    name: axisTitle(axis),
    nameLocation: 'middle',
    nameGap: direction === 'x' ? 30 : 68,
    nameTextStyle: FONT,
    axisLine: { show: true, onZero: false, lineStyle: { color: INK } },
    axisTick: { show: true, alignWithLabel: true },
    axisLabel: { ...FONT, fontSize: 13, hideOverlap: true },
    splitLine: { lineStyle: { color: '#e8ebee' } },
  };
  if (axis.scale === 'named') {
    const longest = extent(axis.names.map((name) => name.length))[1];
    if (direction === 'y') option.nameGap = Math.max(option.nameGap, 24 + 7 * Math.min(longest, 30));
    return { ...option, type: 'category', data: axis.names };
  }
  const [low, high] = extent(places);
  if (tight && low < high) {
    const round = (value) => Number(value.toPrecision(2)) === Number(value.toPrecision(12));
    const labelled = (end) => (axis.base ? Number.isInteger(Number(end.toFixed(9))) : round(end));
    Object.assign(option, { min: low, max: high });
    Object.assign(option.axisLabel, { showMinLabel: labelled(low), showMaxLabel: labelled(high) });
  }
  if (axis.base) Object.assign(option, { logBase: axis.base, logOrigin: axis.origin, minInterval: high - low >= 1.5 ? 1 : 0 });
  option.axisLabel.formatter = (place) => formatNumber(valueAt(axis, place), axis.base ? 4 : 7);
  return { ...option, type: 'value', scale: true };
}

function gridFor(yAxis, right, top) {
  return { left: yAxis.nameGap + 22, right, top, bottom: 52 };
}

function markSeries(marks) {
  return {
    type: 'line',
    data: [],
    markLine: {
      silent: true,
      symbol: 'none',
      precision: -1,
      lineStyle: { color: INK, type: [6, 4], width: 1 },
      data: marks.map((mark) => ({
        [`${mark.axis}Axis`]: mark.value,
        label: {
          ...FONT,
          fontSize: 13,
          formatter: () => mark.label,
          position: 'insideEndTop',
          lineHeight: 15,
          padding: [1, 3],
          backgroundColor: '#fff',
        },
      })),
    },
  };
}
