// A chart as a picture that says what it is, wherever it is pasted.
import { INK } from "./chart-looks.js";

/** Saves a chart on white, under its title, the program's name and the date, and between the markings. @param {HTMLCanvasElement} source @param {string} title */
export function download(source, title) {
  const marking = document.getElementById("marking")?.textContent ?? "";
  const about = /** @type {HTMLElement|null} */ (document.querySelector("[data-program]"))?.dataset;
  const program = about?.program ?? /** @type {HTMLInputElement|null} */ (document.getElementById("name"))?.value;
  const caption = [program, about?.date ?? document.body.dataset.today].filter(Boolean);
  const margin = marking ? 70 : 0;
  const font = getComputedStyle(document.body).fontFamily;
  const canvas = Object.assign(document.createElement("canvas"), {
    width: source.width + 60,
    height: source.height + 180 + 2 * margin,
  });
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.fillStyle = "#fff";
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(source, 30, 160 + margin);
  pen.fillStyle = INK;
  pen.font = `600 45px ${font}`;
  pen.fillText(title, 30, 75 + margin, source.width);
  pen.font = `36px ${font}`;
  pen.fillText(caption.join(" · "), 30, 128 + margin, source.width);
  pen.font = `700 36px ${font}`;
  pen.textAlign = "center";
  for (const y of [55, canvas.height - 25]) pen.fillText(marking, canvas.width / 2, y, source.width);
  const name = [...caption.slice(0, -1), title, ...caption.slice(-1)].join(" ");
  Object.assign(document.createElement("a"), { href: canvas.toDataURL(), download: `${name}.png` }).click();
}
