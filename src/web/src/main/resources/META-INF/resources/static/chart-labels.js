// Puts each label where it touches no series and no other label. One that has no such place is left to the tooltip.
import { lookOf, PAUSE_HEIGHT } from "./chart-looks.js";

/** @typedef {import("./chart-marks.js").Series} Series */
/** @typedef {import("chart.js").Chart} Chart */
/** @typedef {[x: number, y: number]} Pixel */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */
/** @typedef {{text: string, left: number, top: number, leader?: Pixel}} Place */

const HEIGHT = 12;
const STEPS = ["STEPS", "TEST"];
const LEVELS = ["GOAL", "REQUIREMENT", "POTENTIAL"];

/** @param {Pixel} centre @param {number} reach @returns {Box} */
const around = ([x, y], reach) => ({ left: x - reach, right: x + reach, top: y - reach, bottom: y + reach });

/** Small boxes that cover a line. @param {Pixel} from @param {Pixel} to @param {number} reach @returns {Box[]} */
function along([x1, y1], [x2, y2], reach) {
  const count = Math.min(600, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / 3)) || 1;
  return Array.from({ length: count + 1 }, (_, i) =>
    around([x1 + ((x2 - x1) * i) / count, y1 + ((y2 - y1) * i) / count], reach),
  );
}

/** Everything that a series inks. @param {Chart} chart @param {Series} series @returns {Box[]} */
function inkOf({ scales, chartArea }, series) {
  const look = lookOf(series.style, series.shade);
  /** @param {number} x @param {number} y @returns {Pixel} */
  const at = (x, y) => [
    scales.x.getPixelForValue(x),
    Math.max(chartArea.top - 20, Math.min(chartArea.bottom + 20, scales.y.getPixelForValue(y))),
  ];
  if (series.style === "PAUSES") return [{ ...chartArea, top: chartArea.bottom - PAUSE_HEIGHT - 1 }];
  return series.points.flatMap(([x, y, low, high], index) => {
    const next = series.points[index + 1];
    if (series.style === "BAND") {
      if (!next) return [];
      const [left, top] = at(x, Math.max(high ?? 0, next[3] ?? 0));
      const [right, bottom] = at(next[0], Math.min(low ?? 0, next[2] ?? 0));
      return [{ left, top, right, bottom }];
    }
    return [
      ...(low === null ? [] : along(at(x, low), at(x, high ?? scales.y.max), 5)),
      ...(y !== null && look.marker ? [around(at(x, y), (look.size ?? 0) + 2.5)] : []),
      ...(y !== null && !look.marker && next && next[1] !== null
        ? along(at(x, y), at(next[0], next[1]), (look.width ?? 0) / 2 + 1.5)
        : []),
    ];
  });
}

/** Beside a point, the nearest first. A rising line runs through its upper right. @param {string} text @param {number} width @param {Pixel} point @returns {Place[]} */
function beside(text, width, [x, y]) {
  return [10, 16, 28, 44].flatMap((gap) =>
    [
      [-1, -1],
      [1, 1],
      [1, 0],
      [-1, 0],
      [0, -1],
      [1, -1],
      [-1, 1],
      [0, 1],
    ].map(([across, down]) => ({
      text,
      left: x - width / 2 + across * (width / 2 + gap),
      top: y - HEIGHT / 2 + down * (HEIGHT / 2 + (across ? gap / 2 : gap)),
      leader: gap > 16 ? /** @type {Pixel} */ ([x, y]) : undefined,
    })),
  );
}

/** Under or over a step, from its middle outwards. @param {string} text @param {number} width @param {Pixel} start @param {number} end @returns {Place[]} */
function onStep(text, width, [x, y], end) {
  const middle = (x + end) / 2;
  const room = Math.abs(end - x - width) / 2;
  return [5, 18, 32].flatMap((gap) =>
    [0, 0.5, -0.5, 1, -1].flatMap((shift) =>
      [y + gap, y - gap - HEIGHT].map((top) => {
        const left = middle - width / 2 + shift * room;
        const foot = Math.max(x + 2, Math.min(end - 2, left + width / 2));
        return { text, left, top, leader: gap > 5 ? /** @type {Pixel} */ ([foot, y]) : undefined };
      }),
    ),
  );
}

/** Along a level from its labelled end, and on a leader if other lines hem it in. @param {string} text @param {number} width @param {Pixel} start @param {number} end @returns {Place[]} */
function onLevel(text, width, [x, y], end) {
  const [first, last] = end > x ? [x + 8, end - width] : [x - width - 4, end];
  const lefts = Array.from({ length: 41 }, (_, i) => first + ((last - first) * i) / 40);
  return [4, 18, 32].flatMap((gap) =>
    lefts.flatMap((left) =>
      [y - gap - HEIGHT, y + gap].map((top) => ({
        text,
        left,
        top,
        leader: gap > 4 ? /** @type {Pixel} */ ([left + width / 2, y]) : undefined,
      })),
    ),
  );
}

/** @param {Chart} chart @param {Series} series @param {number} index @returns {Place[]} */
function placesOf({ ctx, scales }, series, index) {
  const [x, y, , , label] = series.points[index];
  if (!label || y === null) return [];
  /** @type {Pixel} */
  const point = [scales.x.getPixelForValue(x), scales.y.getPixelForValue(y)];
  const other = scales.x.getPixelForValue((series.points[index + 1] ?? series.points[0])[0]);
  // Where a name does not fit, its figure still may, but beside a level that would say nothing.
  const figure = LEVELS.includes(series.style) ? label : label.replace(/^.* (?=[\d.,]+$)/, "");
  return [...new Set([label, figure])].flatMap((text) => {
    const { width } = ctx.measureText(text);
    if (STEPS.includes(series.style)) return onStep(text, width, point, other);
    return LEVELS.includes(series.style) ? onLevel(text, width, point, other) : beside(text, width, point);
  });
}

/** The point of a box that is nearest to a pixel. @param {Box} box @param {Pixel} pixel @returns {Pixel} */
const nearest = (box, [x, y]) => [
  Math.max(box.left, Math.min(box.right, x)),
  Math.max(box.top, Math.min(box.bottom, y)),
];

/** @param {Box} box @param {Pixel} pixel */
const distance = (box, pixel) => Math.hypot(...nearest(box, pixel).map((value, axis) => value - pixel[axis]));

/** @param {Box} a @param {Box} b */
const apart = (a, b) => a.left > b.right || a.right < b.left || a.top > b.bottom || a.bottom < b.top;

/** @param {Chart} chart @param {Series[]} shown */
export function drawLabels(chart, shown) {
  const { ctx, chartArea } = chart;
  const taken = shown.flatMap((series) => inkOf(chart, series));
  // A level's label can slide along it, so it chooses last.
  const freedom = (/** @type {Series} */ { style }) => (LEVELS.includes(style) ? 2 : Number(STEPS.includes(style)));
  ctx.font = `600 11.5px ${getComputedStyle(document.body).fontFamily}`;
  ctx.textBaseline = "top";
  ctx.lineWidth = 0.75;
  /** @param {Place} place @returns {Box} */
  const boxOf = ({ text, left, top }) => ({
    left,
    top,
    right: left + ctx.measureText(text).width,
    bottom: top + HEIGHT,
  });
  /** @param {Box} a */
  const free = (a) =>
    a.left >= chartArea.left + 2 &&
    a.right <= chartArea.right + 10 &&
    a.top >= chartArea.top - 8 &&
    a.bottom <= chartArea.bottom - 1 &&
    taken.every((b) => apart(a, b));
  /** @param {import("./chart-marks.js").Point} point @returns {Pixel} */
  const pixel = ([x, y]) => [chart.scales.x.getPixelForValue(x), chart.scales.y.getPixelForValue(y ?? 0)];
  const marked = (/** @type {Series} */ series) => lookOf(series.style, series.shade).marker !== undefined;
  const markers = shown.filter(marked).flatMap((series) => series.points.map(pixel));
  /** @type {Box[]} */
  const written = [];
  /** A reader gives a label to the nearest marker, and a leader must not strike through another. @param {Place} place @param {Pixel|null} own */
  const plain = (place, own) => {
    const box = boxOf(place);
    const leader = place.leader ? along(place.leader, nearest(box, place.leader), 1) : [];
    return (
      (!own || markers.every((other) => distance(box, other) >= distance(box, own))) &&
      leader.every((a) => written.every((b) => apart(a, b)))
    );
  };
  for (const series of [...shown].sort((a, b) => freedom(a) - freedom(b))) {
    ctx.fillStyle = ctx.strokeStyle = lookOf(series.style, series.shade).color;
    series.points.forEach((point, index) => {
      const place = placesOf(chart, series, index).find(
        (one) => free(boxOf(one)) && plain(one, marked(series) ? pixel(point) : null),
      );
      if (!place) return;
      const box = boxOf(place);
      taken.push({ ...box, left: box.left - 5, right: box.right + 5 });
      written.push(box);
      if (place.leader) {
        const [x, y] = place.leader;
        // It stops short of the letters.
        const near = nearest({ ...box, top: box.top - 1.5, bottom: box.bottom + 1.5 }, place.leader);
        ctx.stroke(new Path2D(`M${x} ${y}L${near[0]} ${near[1]}`));
        taken.push(...along(place.leader, near, 1));
      }
      ctx.fillText(place.text, box.left, box.top);
    });
  }
}
