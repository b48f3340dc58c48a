// Appended to a report under test. Writes what the rendered charts hold into the page, a record a
// line, for Browser to read.
window.addEventListener('load', () => {
  const lines = [];
  const record = (...fields) => lines.push(fields.map(encodeURIComponent).join(' '));
  let saved;
  let fileName;
  URL.createObjectURL = (blob) => { saved = blob; return ''; };
  HTMLAnchorElement.prototype.click = function () { fileName = this.download; };
  // The page is read as soon as it has loaded, so a blob must give up its text without waiting.
  window.Blob = function (parts) { this.content = parts.join(''); };

  record('text', document.querySelector('main').innerText);
  for (const figure of document.querySelectorAll('figure')) {
    const chart = echarts.getInstanceByDom(figure.querySelector('.chart'));
    chart.getZr().flush();
    figure.querySelector('button.save').click();
    record('chart', figure.querySelector('strong').textContent, fileName, saved.content);
    const option = chart.getOption();
    const axes = [option.xAxis[0], option.yAxis[0]];
    const value = (place, i) => {
      const plain = axes[i]?.valueAt(place ?? NaN) ?? place ?? NaN;
      return plain === place ? place : plain.toPrecision(13);
    };
    for (const series of option.series.filter((each) => each.name)) {
      record('series', series.name, ...series.data.map((point) => point.map(value).join()));
    }
  }
  document.body.replaceChildren(
    Object.assign(document.createElement('pre'), { id: 'inspection', textContent: lines.join('\n') }));
});
