import { describe, expect, test } from "vitest";
import { open, origin, overflowOf, screenshot, soon } from "./browser.js";

test(
  "every page fits a phone, clips nothing on a desktop, and has no broken links",
  { timeout: 300_000 },
  async () => {
    const page = await open("/", { viewport: { width: 360, height: 740 } });
    const anchors = new Map([["/", undefined]]);
    const links = [];
    for (const path of anchors.keys()) {
      const response = await page.goto(origin + path, { waitUntil: "networkidle" });
      expect([path, response.status(), await overflowOf(page)]).toEqual([path, 200, 0]);
      await page.setViewportSize({ width: 1280, height: 900 });
      const clipped = await page.$$eval(".vp-doc :is(pre, table):not(.playground *)", (all) =>
        all
          .filter((box) => box.scrollWidth > box.clientWidth + 1)
          .map((box) => box.innerText.slice(0, 60)),
      );
      expect.soft([path, clipped]).toEqual([path, []]);
      await page.setViewportSize({ width: 360, height: 740 });
      anchors.set(path, await page.$$eval("[id]", (all) => all.map(({ id }) => id)));
      for (const href of await page.$$eval("a[href]", (all) => all.map((a) => a.href))) {
        const url = new URL(href);
        if (url.origin !== origin) continue;
        links.push({ from: path, to: url.pathname, id: decodeURIComponent(url.hash.slice(1)) });
        if (!anchors.has(url.pathname)) anchors.set(url.pathname, undefined);
      }
    }
    expect(anchors.size).toBeGreaterThan(20);
    expect(links.filter(({ to, id }) => id && !anchors.get(to).includes(id))).toEqual([]);
  },
);

test("search finds a guide's section and an export", async () => {
  const page = await open("/");
  await screenshot(page, "home");
  for (const [query, address] of [
    ["overlap", "/recipes/bookings#booking-conflicts-find-overlapping-intervals"],
    ["deep equal", "/guide/eq#deep-equal-compare-anything-by-value"],
    ["business days", "/recipes/opening-hours#add-and-count-business-days"],
    ["mergeSorted", "/api/ord/sort#mergeSorted"],
    ["localeCompare", "/guide/common-tasks#case-insensitive-sort-instead-of-localecompare"],
    ["dedupe", "/guide/common-tasks#unique-values-remove-duplicates-dedupe"],
  ]) {
    await page.keyboard.press("Control+k");
    await page.locator("#localsearch-input").fill(query);
    await page.locator(`.VPLocalSearchBox a[href="${address}"]`).click();
    const heading = page.locator(`.vp-doc #${address.split("#")[1]}`);
    await soon(async () => (await heading.boundingBox())?.y < 900).toBe(true);
    expect(page.url()).toBe(origin + address);
  }
});

test.each([
  ["unique", "#unique-values-remove-duplicates-dedupe"],
  ["top N", "#top-n-when-some-are-null"],
])("a search for %s lists its answer first", async (query, anchor) => {
  const page = await open("/");
  await page.keyboard.press("Control+k");
  await page.locator("#localsearch-input").fill(query);
  const first = page.locator(".VPLocalSearchBox a.result").first();
  await soon(() => first.getAttribute("href")).toBe(`/guide/common-tasks${anchor}`);
});

test.each(["getting-started", "common-tasks"])(
  "%s links each function that it imports",
  async (name) => {
    const page = await open(`/guide/${name}`);
    const code = (await page.locator(".vp-doc pre.twoslash").allInnerTexts()).join("\n");
    const links = await page.$$eval('.vp-doc a[href^="/api/"]', (all) =>
      all.map((a) => a.getAttribute("href")),
    );
    const imports = [...code.matchAll(/import \{ (.*) \} from "@x\/(.*)"/g)];
    expect(imports.length).toBeGreaterThan(1);
    for (const [, names, from] of imports) {
      for (const each of names.split(", ")) {
        expect(links).toContainEqual(
          expect.stringMatching(new RegExp(`^/api/${from}(/.*)?#${each}$`)),
        );
      }
    }
  },
);

test("a name in a guide links to its reference entry", async () => {
  const page = await open("/guide/ord");
  await page.getByRole("link", { name: "nullsLast", exact: true }).first().click();
  await soon(() => page.url()).toBe(`${origin}/api/ord/compose-an-order#nullsLast`);
  await screenshot(page, "api");
});

test.each([
  ["/guide/ord-date", "calendar"],
  ["/guide/ord-sql", "keyset"],
  ["/guide/application-state", "share"],
])("%s links to the reference for %s", async (path, name) => {
  const page = await open(path);
  expect(await page.locator(`.vp-doc a[href^="/api/"][href$="#${name}"]`).count()).toBeGreaterThan(
    0,
  );
});

test("the playground reads untidy rows, shows all of them, and keeps them after a link", async () => {
  const page = await open("/playground", { viewport: { width: 320, height: 740 } });
  const area = page.getByRole("region", { name: "Order playground" });
  const [text, cells] = [area.getByLabel("Your rows"), () => area.locator("td").allInnerTexts()];
  await area.getByRole("button", { name: "Show more rows" }).click();
  await soon(() => area.locator("tbody tr").count()).toBe(2100);
  expect(await overflowOf(page)).toBe(0);

  await area.getByLabel("Rows", { exact: true }).selectOption("own");
  for (const [input, expected] of [
    ["v;n\n100 kr;x\n95 kr;y", ["95 kr", "y", "100 kr", "x"]],
    ["v;n\nR$ 10,00;x\nR$ 9,50;y", ["R$ 9,50", "y", "R$ 10,00", "x"]],
    ["v,n\nFeb 2025,x\nJan 2025,y", ["Jan 2025", "y", "Feb 2025", "x"]],
    ["v,n\n#DIV/0!,x\n10,y\n9", ["9", "", "10", "y", "#DIV/0!", "x"]],
    [
      "Zoe,,Paris\nAl,b,Rome\nBo,c,Oslo",
      ["Al", "b", "Rome", "Bo", "c", "Oslo", "Zoe", "", "Paris"],
    ],
    ["name,2024,2023\nAl,1,2", ["Al", "1", "2"]],
  ]) {
    await text.fill(input);
    await soon(cells).toEqual(expected);
  }
  await text.fill("v\n05-Jan-25\n04-Feb-25");
  await area.getByText("dates with a year of four digits").waitFor();

  // An edit, a link and a reload all keep what was chosen.
  await area.getByLabel("Instance").selectOption("codePoint");
  await area.getByLabel("Direction").selectOption("descending");
  await text.fill("v\n10\n9\n95");
  await soon(cells).toEqual(["95", "9", "10"]);

  await page.locator(".vp-doc").getByRole("link", { name: "benchmarks" }).click();
  await page.waitForURL("**/benchmarks");
  await page.goBack();
  await soon(cells).toEqual(["95", "9", "10"]);
  await page.reload();
  await soon(cells).toEqual(["95", "9", "10"]);
});

test("an end of a short interval follows the arrow keys beside a long one", async () => {
  const area = (await open("/playground")).getByRole("region", { name: "Interval playground" });
  await area.getByLabel("Interval B").fill("[0,1000)");
  for (const [end, key, expected] of [
    ["lower", "ArrowRight", "[5,6)"],
    ["upper", "ArrowLeft", "[1,2)"],
  ]) {
    await area.getByLabel("Interval A").fill("[1,6)");
    await area.getByLabel(`A, ${end} end`).press(key);
    expect(await area.getByLabel("Interval A").inputValue()).toBe(expected);
  }
});

test("code shows its types on hover", async () => {
  const page = await open("/guide/getting-started");
  await page
    .locator(".twoslash-hover", { hasText: /^ranking/ })
    .first()
    .hover();
  await soon(() => page.locator(".v-popper__popper--shown").innerText()).toContain("const ranking");
  await screenshot(page, "guide");
});

test("the benchmarks chart shows wins and losses", async () => {
  const page = await open("/benchmarks");
  expect(await page.locator("figure .bar:not(.loss)").count()).toBeGreaterThan(0);
  expect(await page.locator("figure .bar.loss").count()).toBeGreaterThan(0);
  expect(await page.locator(".heat td").count()).toBeGreaterThan(100);
  await screenshot(page, "benchmarks");
});

describe.each([
  ["desktop", {}],
  ["desktop-dark", { colorScheme: "dark" }],
  ["phone", { viewport: { width: 320, height: 740 } }],
  ["phone-dark", { viewport: { width: 360, height: 740 }, colorScheme: "dark" }],
])("the playground on %s", (device, options) => {
  async function playground(name) {
    const page = await open("/playground", options);
    return { page, area: page.getByRole("region", { name }) };
  }
  const firstRow = (area) => area.locator("tbody tr").first().locator("td").allInnerTexts();
  const keyIn = (area, place) => area.getByRole("group", { name: `Key ${place}` });

  test("composes an order by keyboard, and shows its rows, code and time", async () => {
    const { page, area } = await playground("Order playground");
    await soon(() => firstRow(area)).toEqual(["ABE", "PIT", "7", "253", "2001-02-15 18:45"]);
    await soon(() => area.getByRole("status").innerText()).toMatch(
      /sort: [\d.]+ ms.*[\d.]+ ms.*same order/s,
    );
    await screenshot(area, `order-${device}`);

    await keyIn(area, 2).getByLabel("Move up").press("Enter");
    await soon(() => firstRow(area)).toContain("522");
    // The focus has followed the key, and the direction is two controls back.
    for (const key of ["Shift+Tab", "Shift+Tab", "ArrowUp"]) await page.keyboard.press(key);
    await soon(() => firstRow(area)).toContain("-59");
    await keyIn(area, 3).getByLabel("Remove").press("Enter");
    await page.keyboard.press("Enter");
    await soon(() => area.getByLabel("Code for").innerText()).toContain(
      'rows,\n    "delay",\n    ["origin", "asc", codePoint],\n    ["destination", "asc", codePoint],',
    );
    expect(await overflowOf(page)).toBe(0);
  });

  test("sets the null placement, or reports beside the key that it has none", async () => {
    const { area } = await playground("Order playground");
    await area.getByLabel("Rows", { exact: true }).selectOption("films");
    await soon(() => firstRow(area)).toContain("Action");
    await keyIn(area, 1).getByLabel("Missing values").selectOption("first");
    await soon(async () => (await firstRow(area))[1]).toBe("");
    await keyIn(area, 1).getByLabel("Missing values").selectOption("no rule");
    await soon(() => keyIn(area, 1).getByRole("alert").innerText()).toContain(
      "use nullsLast or nullsFirst",
    );
  });

  test("keeps pasted text as text, and bad JSON in its field", async () => {
    const { page, area } = await playground("Order playground");
    await area.getByLabel("Rows", { exact: true }).selectOption("own");
    const [field, value] = ['<b>"x"</b>', "<img src=x> {{ 1 + 1 }}"];
    await area.getByLabel("Your rows").fill(JSON.stringify([{ [field]: "z" }, { [field]: value }]));
    await soon(() => firstRow(area)).toEqual([value]);
    expect(await area.getByLabel("Code for").innerText()).toContain('row["<b>\\"x\\"</b>"], "asc"');
    expect(await area.getByLabel("SQL for").innerText()).toContain('"<b>""x""</b>"');
    expect(await area.locator("img, b").count()).toBe(0);

    await area.getByLabel("Your rows").fill('[{ "a": 1 },');
    await soon(() => area.getByRole("alert").innerText()).toContain("JSON");
    expect(await area.getByLabel("Your rows").inputValue()).toBe('[{ "a": 1 },');
    expect(await overflowOf(page)).toBe(0);
  });

  test("reads a file, sorts its prices by value, and lets the type be changed", async () => {
    const { page, area } = await playground("Order playground");
    const buffer = Buffer.from(
      "Preise;;\r\ncost;name;day\r\n10,50 £;Zoë;01.02.2025\r\n9,00 £;Renée;03.02.2025\r\n",
      "latin1",
    );
    await area
      .getByLabel("choose a file")
      .setInputFiles({ name: "a.csv", mimeType: "text/csv", buffer });
    await soon(() => firstRow(area)).toEqual(["9,00 £", "Renée", "03.02.2025"]);
    expect(await area.getByRole("status").innerText()).toContain("Too few rows");
    expect(await overflowOf(page)).toBe(0);
    await screenshot(area, `pasted-${device}`);
    await area.getByLabel("Dates start with").selectOption("day");
    await keyIn(area, 1).getByLabel("Instance").selectOption("codePoint");
    await soon(() => firstRow(area)).toEqual(["10,50 £", "Zoë", "01.02.2025"]);
  });

  test("switches the header off, shows cells as typed, and copies the code", async () => {
    const { page, area } = await playground("Order playground");
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await area.getByLabel("Rows", { exact: true }).selectOption("own");
    await area.getByLabel("Your rows").fill("adam,1.10\nZoe,1.9\nÉmile,1.2");
    await area.getByLabel("The first row names").uncheck();
    await soon(() => area.locator("td").allInnerTexts()).toEqual([
      "adam",
      "1.10",
      "Émile",
      "1.2",
      "Zoe",
      "1.9",
    ]);
    await area.getByRole("button", { name: "Copy" }).first().click();
    await soon(() => page.evaluate(() => navigator.clipboard.readText())).toContain(
      "return sortBy(",
    );
  });

  test("says when a file's encoding is a guess, and reads it again as the user chooses", async () => {
    const { area } = await playground("Order playground");
    const buffer = Buffer.from("name\n\xcd\xe8\xed\xe0\n", "latin1");
    await area.getByLabel("choose a file").setInputFiles({ name: "a.csv", mimeType: "", buffer });
    await area.getByText("was read as windows-1252").waitFor();
    await area.getByLabel("Encoding").selectOption("windows-1251");
    await soon(() => firstRow(area)).toEqual(["Нина"]);
  });

  test("relates two intervals that are typed, dragged or nudged", async () => {
    const { page, area } = await playground("Interval playground");
    const answers = async () => [
      await area.locator("strong").innerText(),
      ...(await area.locator("[data-result]").allInnerTexts()),
    ];
    await soon(answers).toEqual(["overlaps", "[1,9]", "[4,6)", "[1,4)"]);

    for (let i = 0; i < 2; i++) await area.getByLabel("A, upper end").press("ArrowLeft");
    await soon(answers).toEqual(["meets", "[1,9]", "empty", "[1,4)"]);

    // Dragged far past the other end, an end stops one step short of it.
    await area.getByLabel("B, lower end").hover();
    await page.mouse.down();
    await page.mouse.move(page.viewportSize().width - 1, 300, { steps: 5 });
    await page.mouse.up();
    expect(await area.getByLabel("Interval B").inputValue()).toBe("[8,9]");

    await area.getByLabel("Interval A").fill("(2, )");
    await soon(answers).toEqual(["contains", "(2,)", "[8,9]", "(2,8) (9,)"]);
    await screenshot(area, `intervals-${device}`);
    await area.getByLabel("Domain").selectOption("integerIntervals");
    await soon(answers).toEqual(["contains", "[3,)", "[8,10)", "[3,8) [10,)"]);

    await area.getByLabel("Interval A").fill("[5,1)");
    await soon(() => area.getByRole("alert").innerText()).toContain("lower is above upper");
    expect(await area.getByLabel("Interval A").inputValue()).toBe("[5,1)");

    await area.getByLabel("Domain").selectOption("dayIntervals");
    await soon(async () => (await answers()).slice(0, 2)).toEqual([
      "meets",
      "[2025-01-01,2025-01-10)",
    ]);
    await area.getByLabel("A, upper end").press("ArrowLeft");
    expect(await area.getByLabel("Interval A").inputValue()).toBe("[2025-01-01,2025-01-05)");
    expect(await overflowOf(page)).toBe(0);
  });
});
