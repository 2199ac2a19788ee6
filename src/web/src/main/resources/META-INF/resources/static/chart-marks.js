// The marks that Chart.js has no type for: bounds, labels and map cells.
import { INK, lookOf, NEVER } from "./chart-looks.js";

/** @typedef {[x: number, y: number|null, low: number|null, high: number|null, label: string|null]} Point */
/** @typedef {{name: string, style: string, shade: number, points: Point[]}} Series */
/** @typedef {{title: string, scale: string, min?: number, max?: number, categories: string[]}} Axis */
/** @typedef {{title: string, x: Axis, y: Axis, series: Series[], large: boolean}} Description */
/** @typedef {import("chart.js").Chart} Chart */
/** @typedef {{left: number, top: number, right: number, bottom: number}} Box */

/** @param {Chart} chart @param {Series} series */
function drawBounds({ ctx, scales, chartArea }, series) {
  ctx.strokeStyle = lookOf(series.style, series.shade).color;
  ctx.lineWidth = 1.25;
  for (const [x, , low, high] of series.points) {
    if (low === null) continue;
    const at = scales.x.getPixelForValue(x);
    const ends = [low, high].map((value) => (value === null ? -1 : scales.y.getPixelForValue(value)));
    ctx.beginPath();
    ctx.moveTo(at, Math.min(ends[0], chartArea.bottom));
    ctx.lineTo(at, Math.max(ends[1], chartArea.top));
    for (const end of ends.filter((y) => y >= chartArea.top && y <= chartArea.bottom)) {
      ctx.moveTo(at - 4, end);
      ctx.lineTo(at + 4, end);
    }
    ctx.stroke();
  }
}

/** @param {Chart} chart @param {Description} description */
function drawCells({ ctx, scales }, description) {
  const cells = description.series.filter((series) => series.style === "CELLS");
  /** @param {0|1} index @param {import("chart.js").Scale} scale */
  const size = (index, scale) => {
    const [first, second] = [...new Set(cells.flatMap((s) => s.points.map((point) => point[index] ?? 0)))].sort(
      (a, b) => a - b,
    );
    return Math.abs(scale.getPixelForValue(second) - scale.getPixelForValue(first));
  };
  const [width, height] = [size(0, scales.x), size(1, scales.y)];
  for (const series of cells) {
    for (const [x, y] of series.points) {
      const [left, top] = [scales.x.getPixelForValue(x) - width / 2, scales.y.getPixelForValue(y ?? 0) - height / 2];
      ctx.fillStyle = lookOf("CELLS", series.shade).color;
      ctx.fillRect(left + 0.5, top + 0.5, width - 1, height - 1);
      if (series.shade !== NEVER) continue;
      ctx.strokeStyle = "#c4bbad";
      ctx.lineWidth = 1;
      ctx.stroke(new Path2D(`M${left + 1} ${top + height - 1}L${left + width - 1} ${top + 1}`));
    }
  }
}

/** Writes each label in the first place around its point that is free, or leaves it to the tooltip. @param {Chart} chart @param {Description} description */
function drawLabels({ ctx, scales, chartArea }, description) {
  const shown = description.series.filter((series) => series.style !== "CELLS");
  /** @param {Point} point */
  const pixel = (point) => [scales.x.getPixelForValue(point[0]), scales.y.getPixelForValue(point[1] ?? 0)];
  /** @type {Box[]} */
  const taken = shown
    .filter((s) => lookOf(s.style, s.shade).marker)
    .flatMap((s) => s.points.map(pixel))
    .map(([x, y]) => ({ left: x - 6, right: x + 6, top: y - 6, bottom: y + 6 }));
  for (const { points } of shown.filter((s) => ["GOAL", "REQUIREMENT", "POTENTIAL"].includes(s.style))) {
    const [left, y] = pixel(points[0]);
    taken.push({ left, right: chartArea.right, top: y - 1, bottom: y + 1 });
  }
  ctx.font = `600 11.5px ${getComputedStyle(document.body).fontFamily}`;
  ctx.textBaseline = "top";
  ctx.lineJoin = "round";
  for (const series of shown) {
    const { color } = lookOf(series.style, series.shade);
    series.points.forEach((point, index) => {
      const label = point[4];
      if (!label) return;
      const width = ctx.measureText(label).width;
      const [x, y] = pixel(point);
      const middle = series.style === "STEPS" ? (x + pixel(series.points[index + 1])[0] - width) / 2 : x - width / 2;
      const places =
        series.style === "STEPS"
          ? [
              [middle, y + 6],
              [x + 4, y + 6],
              [middle, y + 20],
              [middle, y - 18],
            ]
          : [
              // A rising line runs through the upper right of its points.
              ...(series.style === "DOTS" ? [[x - 9 - width, y - 17]] : []),
              [x + 9, y - 17],
              [x - 9 - width, y - 17],
              [x + 9, y + 5],
              [x - 9 - width, y + 5],
              [middle, y - 22],
              [x + 9, y - 6],
              [x + 9, y + 14],
            ];
      const box = places
        .map(([left, top]) => ({ left, top, right: left + width, bottom: top + 13 }))
        .find(
          (a) =>
            a.left >= chartArea.left &&
            a.right <= chartArea.right + 8 &&
            a.top >= chartArea.top - 8 &&
            a.bottom <= chartArea.bottom &&
            taken.every((b) => a.left > b.right || a.right < b.left || a.top > b.bottom || a.bottom < b.top),
        );
      if (!box) return;
      taken.push(box);
      ctx.strokeStyle = "#fff";
      ctx.lineWidth = 3.5;
      ctx.strokeText(label, box.left, box.top);
      ctx.fillStyle = color;
      ctx.fillText(label, box.left, box.top);
    });
  }
}

/** @param {Description} description @returns {import("chart.js").Plugin} */
export function marks(description) {
  const bars = description.y.categories.length > 0;
  return {
    id: "marks",
    beforeDatasetsDraw(chart) {
      chart.ctx.save();
      if (description.series.some((series) => series.style === "CELLS")) drawCells(chart, description);
      description.series.forEach((series, index) => {
        if (!bars && series.style !== "BAND" && chart.isDatasetVisible(index)) drawBounds(chart, series);
      });
      chart.ctx.restore();
    },
    afterDatasetsDraw(chart) {
      chart.ctx.save();
      chart.ctx.fillStyle = INK;
      if (!bars && description.y.scale !== "ODDS")
        drawLabels(chart, {
          ...description,
          series: description.series.filter((_, index) => chart.isDatasetVisible(index)),
        });
      chart.ctx.restore();
    },
  };
}
