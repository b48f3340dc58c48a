// What every chart has around it: a caption, zoom, a tooltip and saving as SVG.
'use strict';

function addElement(parent, tag, className = '', text = '') {
  return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
}

/** An element, because ECharts would read a string as HTML. */
function tooltipOf(lines) {
  return addElement(document.createDocumentFragment(), 'div', 'tooltip', lines.join('\n'));
}

/** Saves the chart as it is seen, zoom included, without the page's caption and buttons. */
function saveSvg(chart, title) {
  const svg = chart.getDom().querySelector('svg').cloneNode(true);
  svg.removeAttribute('style');
  svg.setAttribute('viewBox', `0 0 ${chart.getWidth()} ${chart.getHeight()}`);
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' }));
  link.download = `${title.toLowerCase().match(/[\p{L}\p{N}]+/gu)?.join('-') ?? 'figure'}.svg`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

function plotHeight(chart) {
  return Math.round(Math.min(290, 120 + 0.24 * chart.getWidth()));
}

function optionHeight(chart, optionFor) {
  const { top, bottom } = optionFor(chart).grid;
  return top + bottom + plotHeight(chart);
}

/** Adds a chart. `optionFor(chart)` is asked again whenever the chart's width changes. */
function addPanel(parent, title, optionFor) {
  const figure = addElement(parent, 'figure');
  const caption = addElement(figure, 'figcaption');
  addElement(caption, 'strong', '', title);
  const chart = echarts.init(addElement(figure, 'div', 'chart'), null, { renderer: 'svg', locale: 'EN' });
  const draw = () => {
    // The plot keeps its height however many rows the legend takes.
    const height = optionHeight(chart, optionFor);
    chart.getDom().style.height = `${height}px`;
    chart.resize({ height });
    chart.setOption({
      animation: false,
      backgroundColor: '#fff',
      textStyle: FONT,
      // Zooming by a box leaves the wheel to the page. It needs the toolbox, but not its icons.
      toolbox: { top: -100, itemSize: 0, showTitle: false, feature: { dataZoom: { filterMode: 'none' } } },
      ...optionFor(chart),
    }, { notMerge: true });
    chart.dispatchAction({ type: 'takeGlobalCursor', key: 'dataZoomSelect', dataZoomSelectActive: true });
  };
  const resetZoom = () => chart.dispatchAction({ type: 'dataZoom', start: 0, end: 100 });
  addElement(caption, 'button', 'reset', 'Reset').onclick = resetZoom;
  addElement(caption, 'button', 'save', 'SVG').onclick = () => saveSvg(chart, title);
  chart.getZr().on('dblclick', resetZoom);
  window.addEventListener('resize', () => {
    if (chart.getDom().clientWidth === chart.getWidth()) return;
    chart.resize();
    draw();
  });
  draw();
  return chart;
}
