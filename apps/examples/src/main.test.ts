import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const run = (TZ) =>
  execFileSync(process.execPath, [`${import.meta.dirname}/../dist/main.js`], {
    encoding: "utf8",
    env: { ...process.env, TZ },
  });
const output = run("UTC");
const dataset = (name) =>
  readFileSync(`${import.meta.dirname}/../node_modules/vega-datasets/data/${name}`, "utf8");

/** The cells of the table under `title`, without its header. */
function table(title) {
  const [, body] = output.slice(output.indexOf(title)).split("\n\n");
  return body
    .trimEnd()
    .split("\n")
    .slice(1)
    .map((line) => line.trim().split(/ {2,}/));
}

const flights = JSON.parse(dataset("flights-20k.json"));
const cells = (f) => [f.origin, f.destination, String(f.delay), f.date.replaceAll("/", "-")];

test("the flights are those that plain JavaScript finds", () => {
  const board = flights.toSorted(
    (a, b) => a.origin.localeCompare(b.origin) || b.delay - a.delay || a.date.localeCompare(b.date),
  );
  const worst = flights.toSorted((a, b) => b.delay - a.delay);
  const routes = new Set(flights.map((f) => `${f.origin} ${f.destination}`));
  expect(table("Flights by origin")).toEqual(board.slice(0, 10).map(cells));
  expect(table("The ten worst")).toEqual(worst.slice(0, 10).map(cells));
  expect(output).toContain(`20000 flights fly ${routes.size} distinct routes`);
});

test("an airport's rank is one more than the number with more routes, and some tie", () => {
  const routes = [...new Set(flights.map((f) => `${f.origin} ${f.destination}`))];
  const countOf = (airport) => routes.filter((route) => route.startsWith(airport)).length;
  const counts = [...new Set(flights.map((f) => f.origin))].map(countOf);
  const rows = table("Airports ranked");
  const rankOf = (airport) => 1 + counts.filter((count) => count > countOf(airport)).length;
  expect(rows).toEqual(rows.map(([, code]) => [`${rankOf(code)}`, code, `${countOf(code)}`]));
  expect(new Set(rows.map(([rank]) => rank)).size).toBeLessThan(rows.length);
});

test("the database's pages are those that plain JavaScript finds", () => {
  const sorted = flights
    .map((f, id) => ({ ...f, id }))
    .sort((a, b) => b.origin.localeCompare(a.origin) || a.delay - b.delay);
  expect(table("The second page")).toEqual(
    sorted.slice(500, 505).map((f) => [`${f.id}`, f.origin, `${f.delay}`]),
  );
  expect(output).toContain("40 pages put 20000 of 20000 flights");
});

test("the host's zone changes nothing", () => {
  expect(run("Pacific/Apia")).toBe(output);
});

test("the prices match a calculation in integer millionths", () => {
  const rows = dataset("sp500-2000.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  const millionths = (text) => Math.round(text * 1e6);
  const highest = rows.toSorted((a, b) => b[4] - a[4]).slice(0, 5);
  const changes = rows.map((row) => (millionths(row[4]) - millionths(row[1])) / 1e6);
  const moves = new Set(changes.map((change) => Math.sign(change) * Math.round(Math.abs(change))));
  expect(table("The five highest")).toEqual(highest.map((row) => [row[0], row[4]]));
  expect(output).toContain(`${rows.length} trading days made ${moves.size} distinct moves`);
});

test("each kind of between has its own ends", () => {
  const marks = table("The four kinds").map((row) =>
    row
      .slice(1)
      .map((cell) => cell[0])
      .join(""),
  );
  expect(marks).toEqual(["fffff", "ttfft", "ttttt", "tftft", "fffft"]);
});

test("the bands count every close once, and the slots fill the day", () => {
  const closes = dataset("sp500-2000.csv")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => Number(line.split(",")[4]));
  const count = (low, high) =>
    String(closes.filter((close) => close >= low && close < high).length);
  expect(table("Closes of the S&P 500 by")).toEqual([
    ["low", "(,1000)", count(0, 1000)],
    ["middle", "[1000,2000)", count(1000, 2000)],
    ["high", "[2000,)", count(2000, Infinity)],
  ]);
  expect(table("Free slots").flat()).toEqual(["[9:00,9:30)", "[12:00,13:00)", "[15:00,17:00)"]);
});

test("local days are those of Intl, and billing returns to the 31st", () => {
  const counts = ["America/Los_Angeles", "Asia/Tokyo"].flatMap((timeZone) => {
    const { format } = new Intl.DateTimeFormat("en", { timeZone });
    const days = flights.slice(0, 2000).map((f) => format(new Date(`${f.date} UTC`)));
    return [...new Set(days)]
      .slice(0, 3)
      .map((day) => String(days.filter((d) => d === day).length));
  });
  expect(table("The same flights by local day").map((row) => row[2])).toEqual(counts);
  expect(table("Monthly billing")).toEqual([
    ["[Jan 31, Feb 28)", "28", "672"],
    ["[Feb 28, Mar 31)", "31", "743"],
    ["[Mar 31, Apr 30)", "30", "720"],
    ["[Apr 30, May 31)", "31", "744"],
  ]);
});
