import { once } from "node:events";
import { createServer } from "node:http";
import { chromium } from "playwright-core";
import { chromiumOptions } from "../../../scripts/chromium.js";
import { bundle, HOST, Unavailable } from "./commands.js";

/** Runs the suite in a page. Under a policy, `compile` must be reported once, and else never. */
export async function inChromium(policy) {
  if (!chromiumOptions.executablePath) {
    throw new Unavailable("no Chromium on PATH; install it, or set CHROMIUM to its path");
  }
  const script = bundle("hosts/page.js");
  const server = createServer((request, response) => {
    const isScript = request.url === "/page.js";
    response.setHeader("content-type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`);
    if (policy) response.setHeader("content-security-policy", policy);
    response.end(isScript ? script : '<script type="module" src="/page.js"></script>');
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const browser = await chromium.launch(chromiumOptions);
  try {
    const page = await browser.newPage({ timezoneId: HOST.TZ, locale: "sv-SE" });
    await page.addInitScript(() => {
      globalThis.violations = 0;
      globalThis.addEventListener("securitypolicyviolation", () => globalThis.violations++);
    });
    await page.goto(`http://127.0.0.1:${server.address().port}`, { waitUntil: "networkidle" });
    const [report, violations] = await page.evaluate(() => [
      globalThis.report,
      globalThis.violations,
    ]);
    if (violations !== (policy ? 1 : 0)) report.failures.push(`${violations} violations`);
    return report;
  } finally {
    await browser.close();
    server.close();
  }
}
