// The legend, which names every line so that no label has to stand on the data.
'use strict';

const DASHES = [[7, 4], [2, 3], [9, 3, 2, 3], [13, 4], [4, 6], [9, 3, 2, 3, 2, 3]];
const LEGEND_ROW = 22;

/** A legend in as many rows as it needs, and the `room` for them. Entries are names or have one. */
function legendOf(chart, entries) {
  const gap = 14;
  let rows = entries.length ? 1 : 0;
  let used = 0;
  for (const entry of entries) {
    const width = 32 + textWidth(entry.name ?? entry);
    if (used > 0 && used + width > chart.getWidth() - 16) [rows, used] = [rows + 1, 0];
    used += width + gap;
  }
  const textStyle = { ...FONT, fontSize: 13 };
  return {
    legend: { data: entries, show: rows > 0, top: 0, itemGap: gap, itemHeight: 10, itemWidth: 27, textStyle },
    room: 12 + (rows > 1 ? LEGEND_ROW + 6 : LEGEND_ROW) * rows,
  };
}

/** A series for each label, whose lines cross the whole plot. Values are places. */
function markSeries(marks, firstDash = 0) {
  return [...new Set(marks.map((mark) => mark.label))].map((name, i) => {
    const lineStyle = { color: INK, type: DASHES[(firstDash + i) % DASHES.length], width: 1.1 };
    const lines = marks.filter((mark) => mark.label === name).map((mark) => ({ [`${mark.axis}Axis`]: mark.value }));
    return {
      type: 'line',
      name,
      data: [],
      lineStyle,
      itemStyle: { opacity: 0 },
      markLine: { silent: true, symbol: 'none', precision: -1, label: { show: false }, lineStyle, data: lines },
    };
  });
}

function placedMarks(figure) {
  return figure.marks
    .map((mark) => ({ ...mark, value: placeOf(figure[mark.axis], mark.value) }))
    .filter((mark) => mark.value !== null);
}
