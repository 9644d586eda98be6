// Uses a report and a folder's index as a reader would, and prints what it saw as JSON.
//   node visit.mjs CHROMIUM REPORT INDEX QUERY RULE
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const [executablePath, report, index, query, rule] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
page.setDefaultTimeout(300_000);
const seen = { errors: [], requests: [] };
page.on("console", message => ["error", "warning"].includes(message.type()) && seen.errors.push(message.text()));
page.on("pageerror", error => seen.errors.push(error.message));
page.on("dialog", dialog => seen.errors.push(`dialog: ${dialog.message()}`) && dialog.dismiss());
page.on("request", request => seen.requests.push(request.url()));

const names = selector => page.locator(`${selector} > title`).allTextContents();
const scroll = () => page.locator("#before .viewport").evaluate(frame => frame.scrollTop);
const width = async () => (await page.locator("#before .viewport svg").boundingBox()).width;
const fill = selector => page.locator(`${selector} .box`).first().evaluate(box => getComputedStyle(box).fill);
const isInView = selector => page.locator(selector).first().evaluate(figure => {
  const [inner, outer] = [figure.querySelector(".box"), figure.closest(".viewport")].map(node => node.getBoundingClientRect());
  return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
});

try {
  await page.goto(pathToFileURL(report).href);
  seen.names = await page.locator("#before [id] > .name").allTextContents();
  seen.spilling = await page.locator(".element").evaluateAll(figures => figures.filter(figure => {
    const box = figure.querySelector(".box").getBBox();
    return [...figure.querySelectorAll(":scope > .name, :scope > .note")].some(text => text.getBBox().width > box.width);
  }).map(figure => figure.textContent));

  const startWidth = await width();
  await page.click('#before [data-action="in"]');
  seen.zoom = (await width()) / startWidth;

  const [frame, startScroll] = [await page.locator("#before .viewport").boundingBox(), await scroll()];
  await page.mouse.move(frame.x + frame.width / 2, frame.y + 60);
  await page.mouse.down();
  await page.mouse.move(frame.x + frame.width / 2, frame.y + 20);
  await page.mouse.up();
  seen.pan = (await scroll()) - startScroll;

  await page.fill("#search", query);
  seen.found = await names("#before .current");
  seen.foundIsInView = await isInView("#before .current");
  await page.fill("#search", "");

  await page.locator("#before a .box").first().click();
  seen.transfer = [(await names("#before a .element"))[0], ...(await names("#before .current[id]"))];

  const rewrite = page.locator("#rewrites button", { hasText: rule }).first();
  await rewrite.click();
  seen.highlighted = await names("#before .highlight[id]");
  seen.highlightIsVisible = (await isInView("#before .highlight[id]")) && (await fill("#before .highlight")) !== (await fill("#before .element:not(.highlight)"));
  await rewrite.click();
  seen.highlightedAfterSecondClick = await names(".highlight");

  await page.goto(pathToFileURL(index).href);
  const heading = page.getByRole("button", { name: "Elements before" });
  await heading.click();
  seen.ascending = await page.locator("tbody td:first-child").allTextContents();
  await heading.click();
  seen.descending = await page.locator("tbody td:first-child").allTextContents();
  console.log(JSON.stringify(seen));
} finally {
  await browser.close();
}
