// Lines, bands and marks on uPlot's axes. It knows nothing of earthquakes.

import { brief, element } from './dom.js';
import UPlot from './uplot.js';

export const INK = '#1d2730';
export const BAD = '#b3261e';
export const DOUBT = '#8a5a00';

const SERIES = ['#0068a5', '#c8560a', '#00845c', '#8e44ad', '#a68200', '#c2185b', '#0097a7', '#6d4c41'];
const FONT = '12px system-ui, sans-serif';
const LOG_SCALE = 3;
const MARK_SIZE = 4;
const LANE_PIXELS = 12;
const MARKS = {
  cross: [[-1, -1], [1, 1], null, [-1, 1], [1, -1]],
  square: [[-1, -1], [1, -1], [1, 1], [-1, 1], [-1, -1]],
  diamond: [[0, -1.3], [1.3, 0], [0, 1.3], [-1.3, 0], [0, -1.3]],
  plus: [[-1.3, 0], [1.3, 0], null, [0, -1.3], [0, 1.3]],
  triangle: [[0, -1.2], [1.2, 1], [-1.2, 1], [0, -1.2]],
  wedge: [[0, 1.2], [1.2, -1], [-1.2, -1], [0, 1.2]],
};

export const seriesColour = (index) => SERIES[index] ?? `hsl(${137.5 * index} 60% 38%)`;

const isShown = (value, log) => typeof value === 'number' && (!log || value > 0);

/** The least and greatest of the values that an axis can show. */
export function extent(arrays, log = false) {
  let [least, most] = [Infinity, -Infinity];
  for (const values of arrays) {
    for (const value of values) {
      if (isShown(value, log)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
  }
  if (least < most) {
    return [least, most];
  }
  const only = least === most && least !== 0 ? least : 1;
  return [only - Math.abs(only) / 2, only + Math.abs(only) / 2];
}

/** An extent widened to round numbers, so that the axis holds still while the values move a little. */
export function roomy([least, most], log = false) {
  const around = (value) => [1, 2, 5, 10].map((digit) => Number(`${digit}e${Math.floor(Math.log10(value))}`));
  return log
    ? [around(least).findLast((round) => round <= least) ?? least, around(most).find((round) => round > most)]
    : UPlot.rangeNum(Math.min(least, 0), Math.max(most, 0), 0.06, true);
}

/** On a logarithmic axis, labels 1, 2 and 5 of each decade if there is room, and otherwise fewer. */
function labelled(ticks, pixels) {
  const decades = Math.log10(ticks.at(-1) / ticks[0]);
  const digits = decades < 0.7 ? '123456789' : pixels / decades > 90 ? '125' : '1';
  return ticks.map((tick) => (digits.includes(tick.toExponential()[0]) ? tick : null));
}

export class Chart {
  #box;
  #plot;
  #shape;
  #view;
  #pointers = [];

  constructor(box) {
    this.#box = box;
    new ResizeObserver(() => this.#plot?.setSize(this.#size())).observe(box);
  }

  /**
   * Draws layers on axes x and y, each {label, log, range} with optional ticks. A layer is {x, y, colour} with an
   * optional width, alpha and dash. With `upper` it is a band from y, and with `mark` it has no line. The y axis may
   * have `lanes` above it, where a layer with a `lane` has its infinite values.
   */
  draw(view) {
    this.#view = view;
    const shape = JSON.stringify([view.x.label, view.x.log, view.y.label, view.y.log, view.y.lanes]);
    if (shape !== this.#shape) {
      this.#shape = shape;
      this.#plot?.destroy();
      this.#plot = new UPlot(this.#options(), [view.x.range, view.y.range], this.#box);
    } else {
      this.#plot.setData([view.x.range, view.y.range]);
    }
  }

  /** Shows rings {x, y, colour, lane} and upright rules {x} over the drawing, without drawing it again. */
  point(pointers) {
    this.#pointers = pointers;
    this.#plot?.over.replaceChildren(...pointers.map(({ x, y, colour, lane }) => {
      const pointer = element('div', { className: y === undefined ? 'rule' : 'dot' });
      pointer.style.left = `${this.left(x)}px`;
      if (y !== undefined) {
        Object.assign(pointer.style, { top: `${this.top(y, lane)}px`, color: colour });
      }
      return pointer;
    }));
  }

  /** NaN for a value that the axis cannot show, as from top(). */
  left(x) {
    return isShown(x, this.#view.x.log) ? this.#plot.valToPos(x, 'x') : NaN;
  }

  top(y, lane) {
    if (y === Infinity) {
      return LANE_PIXELS * (lane - this.#view.y.lanes) + 2;
    }
    return isShown(y, this.#view.y.log) ? this.#plot.valToPos(y, 'y') : NaN;
  }

  /** Where a pointer event is, in pixels from the axes' corner and on the x axis; nothing before the first drawing. */
  locate({ clientX, clientY }) {
    const area = this.#plot?.over.getBoundingClientRect();
    return area && {
      left: clientX - area.left,
      top: clientY - area.top,
      x: this.#plot.posToVal(clientX - area.left, 'x'),
    };
  }

  #size() {
    return { width: this.#box.clientWidth, height: this.#box.clientHeight };
  }

  #options() {
    const scale = (name) => ({
      time: false,
      distr: this.#view[name].log ? LOG_SCALE : 1,
      range: () => this.#view[name].range,
    });
    const kept = (name, length) => (plot, ticks) => (
      this.#view[name].log ? labelled(ticks, this.#size()[length]) : ticks);
    const axis = (name, size, length) => ({
      label: this.#view[name].label,
      labelSize: 18,
      labelFont: FONT,
      font: FONT,
      size,
      space: name === 'x' ? 60 : 28,
      splits: this.#view[name].ticks && (() => this.#view[name].ticks),
      stroke: '#586572',
      grid: { stroke: '#e6eaee', width: 1, filter: kept(name, length) },
      ticks: { show: false },
      filter: kept(name, length),
      values: (plot, ticks) => ticks.map((tick) => (tick === null ? null : brief(tick))),
    });
    return {
      ...this.#size(),
      padding: [8 + LANE_PIXELS * (this.#view.y.lanes ?? 0), 14, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      series: [{}, { paths: () => null, points: { show: false } }],
      scales: { x: scale('x'), y: scale('y') },
      axes: [axis('x', 22, 'width'), axis('y', 50, 'height')],
      hooks: { draw: [(plot) => this.#paint(plot)] },
    };
  }

  #paint(plot) {
    const { ctx, bbox } = plot;
    for (const layer of this.#view.layers) {
      ctx.save();
      ctx.translate(bbox.left, bbox.top);
      ctx.scale(UPlot.pxRatio, UPlot.pxRatio);
      Object.assign(ctx, {
        strokeStyle: layer.colour,
        fillStyle: layer.colour,
        globalAlpha: layer.alpha ?? 1,
        lineWidth: layer.width ?? 1,
        lineJoin: 'round',
        lineCap: 'round',
      });
      ctx.setLineDash(layer.dash ?? []);
      ctx.beginPath();
      if (layer.upper) {
        this.#traceBand(ctx, layer);
        ctx.fill();
      } else {
        const points = layer.x.map((x, i) => [this.left(x), this.top(layer.y[i], layer.lane)]);
        trace(ctx, layer.mark ? points.flatMap((centre) => outline(layer.mark, centre)) : points);
        ctx.stroke();
      }
      ctx.restore();
    }
    this.point(this.#pointers);
  }

  #traceBand(ctx, { x, y, upper }) {
    for (let i = 1; i < x.length; i++) {
      const corners = [[x[i - 1], y[i - 1]], [x[i], y[i]], [x[i], upper[i]], [x[i - 1], upper[i - 1]]]
        .map(([across, up]) => [this.left(across), this.top(up)]);
      if (corners.flat().every(Number.isFinite)) {
        trace(ctx, corners);
      }
    }
  }
}

function outline(mark, [left, top]) {
  return [...MARKS[mark], null].map((step) => step && [left + MARK_SIZE * step[0], top + MARK_SIZE * step[1]]);
}

/** Joins the points, with a gap at each missing one. A point between two gaps shows as a speck. */
function trace(ctx, points) {
  let joined = false;
  for (const point of points) {
    const present = point !== null && Number.isFinite(point[0] + point[1]);
    if (present) {
      if (!joined) {
        ctx.moveTo(point[0] - 0.01, point[1]);
      }
      ctx.lineTo(...point);
    }
    joined = present;
  }
}
