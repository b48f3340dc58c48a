// The temperature field as a bitmap: its interpolation and its colour scale.
'use strict';

const BEYOND_FRONT = [205, 209, 214];

/** Reads values that are equally spaced over [0, 1]. */
function interpolated(values, fraction) {
  const place = Math.max(0, fraction) * (values.length - 1);
  const i = Math.min(values.length - 2, Math.floor(place));
  return values[i] + (place - i) * (values[i + 1] - values[i]);
}

/**
 * The profile at time t, between the two kept around it. `excess(x)` is T - T_m. The first `near`
 * levels reach from the wall to the front; any others go on to the far end, at square distances.
 */
function profileAt({ near, length }, profiles, t) {
  let low = 0;
  let high = profiles.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (profiles[middle].t <= t) low = middle;
    else high = middle;
  }
  const [a, b] = [profiles[low], profiles[high]];
  const weight = b.t > a.t ? Math.min(1, Math.max(0, (t - a.t) / (b.t - a.t))) : 0;
  const values = a.levels.map((level, i) => (1 - weight) * level * a.step + weight * b.levels[i] * b.step);
  const [behind, beyond] = [values.slice(0, near), values.slice(near - 1)];
  const s = a.s + weight * (b.s - a.s);
  const excess = (x) => {
    if (x <= s) return interpolated(behind, s > 0 ? x / s : 0);
    return beyond.length > 1 ? interpolated(beyond, Math.sqrt(Math.min(1, (x - s) / (length - s)))) : null;
  };
  return { s, excess };
}

/**
 * A scale symmetric about the melting point. Where the run's last quarter is much milder than its
 * extreme, it is linear near the melting point and logarithmic beyond, so that both show.
 */
function divergingScale({ views, meltingPoint }) {
  const profiles = views.flatMap((view) => view.profiles).sort((a, b) => a.t - b.t);
  const peak = (some) => extent(some.map((p) => p.step * extent(p.levels.map(Math.abs))[1]))[1];
  const extreme = peak(profiles) || 1;
  const late = peak(profiles.slice(Math.floor(0.75 * profiles.length)));
  const stretched = late < extreme / 4;
  const knee = Math.max(late / 10, extreme * 1e-4);
  const warp = stretched ? (excess) => Math.asinh(excess / knee) : Number;
  const full = warp(extreme);
  const place = (excess) => 0.5 + 0.5 * warp(excess) / full;
  const steps = stretched
    ? [0, 1, 2, 3, 4].map((k) => 10 ** (Math.floor(Math.log10(extreme * 1.001)) - k))
    : [extreme, extreme / 2].map((value) => Number(value.toPrecision(2)));
  const shown = steps.filter((step) => place(step) > 0.55);
  const ticks = [0, ...shown, ...shown.map((step) => -step)].map(
    (excess) => ({ at: place(excess), text: formatNumber(meltingPoint + excess, 7) }));
  return { place, ticks, stretched };
}

/** Paints the window [t0, t1] by [x0, x1] and returns it as a PNG data URL. */
function fieldImage(figure, profiles, scale, [t0, x0], [t1, x1], width, height) {
  const stops = DIVERGING.map((colour) => echarts.color.parse(colour));
  const shades = Array.from({ length: 511 }, (_, i) => echarts.color.fastLerp(i / 510, stops).slice(0, 3));
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const image = new ImageData(width, height);
  const pixels = image.data.fill(255);
  for (let column = 0; column < width; column++) {
    const { excess } = profileAt(figure, profiles, t0 + (t1 - t0) * (column + 0.5) / width);
    for (let row = 0; row < height; row++) {
      const value = excess(x1 - (x1 - x0) * (row + 0.5) / height);
      const shade = value === null ? BEYOND_FRONT : shades[Math.round(510 * scale.place(value))];
      const at = 4 * (row * width + column);
      [pixels[at], pixels[at + 1], pixels[at + 2]] = shade;
    }
  }
  canvas.getContext('2d').putImageData(image, 0, 0);
  return canvas.toDataURL();
}
