// Sets SVG pictures in several fonts, and prints as JSON the lines that leave their box or the paper, or run into another.
//   node measure.mjs CHROMIUM PICTURE...
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";

// The generic families exist on every machine. The last style stands for a font that is wider than any of them.
const fonts = ["", "font-family: serif", "font-family: monospace", "font-family: sans-serif; font-weight: 900; letter-spacing: 0.08em"];

function measure() {
  const slack = 0.5;
  const paper = document.querySelector("svg").getBoundingClientRect();
  const lines = [...document.querySelectorAll("text")].map(text => ({ text, area: text.getBoundingClientRect() }));
  const holds = (outer, inner) => outer.left - slack <= inner.left && inner.right <= outer.right + slack;
  const middle = area => (area.top + area.bottom) / 2;
  const meet = (one, other) => one.left + slack < other.right && other.left + slack < one.right && one.top < middle(other) && middle(other) < one.bottom;
  const roomOf = text => {
    const label = text.closest("[class]");
    const frame = label.matches(".name, .note") ? label.parentNode.querySelector(":scope > .box") : label.previousElementSibling;
    return frame?.matches(".box, .symbol") && label.matches(".name, .note, .keyword") ? frame.getBoundingClientRect() : paper;
  };
  const misfits = lines.filter(line => !holds(roomOf(line.text), line.area) || lines.some(other => other !== line && meet(line.area, other.area)));
  return { lines: lines.length, misfits: misfits.map(line => line.text.textContent) };
}

const [executablePath, ...pictures] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
try {
  const page = await browser.newPage();
  const results = [];
  for (const picture of pictures) {
    for (const font of fonts) {
      await page.setContent(`<style>text { text-rendering: geometricPrecision; ${font} }</style>${readFileSync(picture, "utf8")}`);
      results.push({ picture, font, ...(await page.evaluate(measure)) });
    }
  }
  console.log(JSON.stringify(results));
} finally {
  await browser.close();
}
