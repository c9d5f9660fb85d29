import { createServer } from "node:http";
import { buildSync } from "esbuild";
import { chromium } from "playwright-core";
import sirv from "sirv";
import { afterAll, afterEach, expect } from "vitest";
import { chromiumOptions } from "../../../scripts/chromium.js";

if (!chromiumOptions.executablePath)
  throw new Error("No Chromium on PATH; install it, or set CHROMIUM to its path");

const server = createServer(sirv(".vitepress/dist"));
await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
export const origin = `http://127.0.0.1:${server.address().port}`;
const browser = await chromium.launch(chromiumOptions);

afterAll(async () => {
  await browser.close();
  server.close();
});

const complaints = [];
afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  expect(complaints.splice(0)).toEqual([]);
});

/** A page of the built site. An error in its console fails the test. */
export async function open(path, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));
  // The site must need nothing from elsewhere.
  await page.route(
    (url) => url.origin !== origin,
    (route) => (complaints.push(route.request().url()), route.abort()),
  );
  await page.goto(origin + path, { waitUntil: "networkidle" });
  return page;
}

/** A page whose global `x` has the exports of this module. */
export async function openWith(source) {
  const stdin = { contents: source, resolveDir: "." };
  const [{ text }] = buildSync({ stdin, bundle: true, globalName: "x", write: false }).outputFiles;
  const page = await open("/");
  await page.addScriptTag({ content: text });
  return page;
}

export const soon = (read) => expect.poll(read, { timeout: 20_000 });
export const screenshot = (target, name) => target.screenshot({ path: `screenshots/${name}.png` });
export const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - innerWidth);
