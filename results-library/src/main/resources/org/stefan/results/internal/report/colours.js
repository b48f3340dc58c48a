// Palettes that never set red against green, and the colour bar.
'use strict';

const PALETTE = ['#0072b2', '#e08b00', '#b8508f', '#56b4e9', '#7f3b08', '#332288', '#999933', '#777777'];
const VERDICT_COLOURS = { GOOD: '#2b83c4', WARNING: '#f3c24b', FAILED: '#8c2d04' };
const NEUTRAL_COLOURS = ['#ecd0e6', '#444444', '#999999', '#332288', '#a6dcf5', '#e0702c', '#000000'];
const SEQUENTIAL = ['#00204d', '#414d6b', '#7c7b78', '#bcaf6f', '#ffea46'];
const DIVERGING = ['#053061', '#2166ac', '#6bacd1', '#fbfbfb', '#ee9070', '#b2182b', '#67001f'];
const COLOUR_BAR_ROOM = 124;

/**
 * A bar to the right of the grid, coloured from the bottom up. Each tick has a text, and a place
 * `at` from 0 to 1. ECharts' own bar cannot label a scale that is not linear.
 */
function colourBar(chart, grid, colours, ticks, title) {
  const x = chart.getWidth() - COLOUR_BAR_ROOM + 16;
  const height = chart.getHeight() - grid.top - grid.bottom;
  const stops = colours.map((color, i) => ({ color, offset: i / (colours.length - 1) }));
  const text = (content, align) => ({ ...FONT, fill: INK, text: content, align, verticalAlign: 'middle' });
  return [
    {
      type: 'rect',
      shape: { x, y: grid.top, width: 14, height },
      style: { fill: new echarts.graphic.LinearGradient(0, 1, 0, 0, stops), stroke: INK, lineWidth: 0.5 },
    },
    { type: 'text', x: x + 96, y: grid.top + height / 2, rotation: Math.PI / 2, style: text(title, 'center') },
    ...ticks.map((tick) => ({
      type: 'text',
      x: x + 14,
      y: grid.top + height * (1 - tick.at),
      style: { ...text(`\u2013 ${tick.text}`, 'left'), fontSize: 12 },
    })),
  ].map((shape) => ({ ...shape, silent: true }));
}
