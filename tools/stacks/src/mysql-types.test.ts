import { explicit, struct } from "@x/ord";
import { keyset } from "@x/ord-sql";
import { afterAll, describe, expect, test, vi } from "vitest";
import { walk } from "../../../packages/ord-sql/test/walk.js";
import { MYSQL_DRIVERS, MYSQL_SERVERS, newMySql } from "./drivers.js";
import { columnOf, expectOutcomes, quoted } from "./whole-list.js";

const NUMBER = "number boolean instant column";
const BITS = "number boolean bytes column";
const TEXT = "codePoint column";
const TEXTS = quoted("", "10", "5", "a", "B", "c=d");
const BYTES = ["x''", "x'00'", "x'0000'", "x'35'", "x'80'", "x'ff01'"];

/** In New York these are 1:30, 1:59:59.5, 1:00 again, 1:30 again, and some that are far from that hour. */
const INSTANTS = [1, 1762054200, 1762061400, 1762063199.5, 1762063200, 1762065000, 1762072200, 2e9];

/** Each type, the orders that fit it, and awkward values in ascending order. */
const TYPES = {
  tinyint: [NUMBER, ["-128", "5", "10"]],
  smallint: [NUMBER, ["-32768", "5", "10"]],
  mediumint: [NUMBER, ["-8388608", "5", "10"]],
  "int(5) zerofill": [NUMBER, ["0", "5", "10"]],
  bigint: [NUMBER, ["-9223372036854775808", "9007199254740992", "9007199254740993"]],
  "bigint unsigned": [NUMBER, ["18446744073709551614", "18446744073709551615"]],
  "decimal(65, 30)": [
    NUMBER,
    ["-2.5", "0.000000000000000000000000000001", "0.1", "0.10000000000000000001"],
  ],
  float: ["number boolean instant", ["-3", "1e-30", "0.1", "0.10000001", "16777216", "16777218"]],
  "float(7, 2)": ["number boolean instant", ["1.1", "1.5", "2.2"]],
  double: [
    NUMBER,
    ["-1.5", "5e-300", "1.2345678901234567e-15", "0.3", "0.30000000000000004", "1e300"],
  ],
  "double(9, 2)": [NUMBER, ["1.1", "2.2"]],
  year: [NUMBER, ["0", "1901", "2155"]],
  "bit(1)": [BITS, ["0", "1"]],
  "bit(64)": [BITS, ["0", "53", "18446744073709551614", "18446744073709551615"]],
  date: ["instant column", quoted("1000-01-01", "2025-11-02", "9999-12-31")],
  "datetime(6)": [
    "instant column",
    quoted(
      "1000-01-01",
      "2025-03-09 02:15",
      "2025-03-09 02:30",
      "2025-11-02 01:30:00.000001",
      "2025-11-02 01:30:00.000002",
      "2025-11-02 02:00",
      "9999-12-31",
    ),
  ],
  "timestamp(6) null": ["instant column", INSTANTS.map((instant) => `from_unixtime(${instant})`)],
  "time(6)": ["timeOfDay column", quoted("00:00", "09:30:00.000001", "09:30:00.000002", "24:00")],
  time: ["column", quoted("-01:00", "25:00", "100:00")],
  ...Object.fromEntries(
    ["char(5)", "varchar(5)", "tinytext", "text", "mediumtext", "longtext"].map((type) => [
      type,
      [TEXT, TEXTS],
    ]),
  ),
  "varchar(5) character set latin1": [TEXT, quoted("a", "é", "Z")],
  "varchar(5) collate utf8mb4_bin": [TEXT, quoted("A", "a", "ｚ", "😀")],
  "binary(2)": ["bytes column", ["x'0000'", "x'0001'", "x'3500'", "x'ff80'"]],
  // None of these is UTF-8.
  "binary(3)": ["bytes column", ["x'800000'", "x'c32800'", "x'ffffff'"]],
  ...Object.fromEntries(
    ["varbinary(5)", "tinyblob", "blob", "mediumblob", "longblob"].map((type) => [
      type,
      ["bytes column", BYTES],
    ]),
  ),
  "enum('z', '2xl', 'a')": ["codePoint", quoted("z", "2xl", "a")],
  "set('z', 'a')": ["codePoint", quoted("z", "a", "z,a")],
};

const ONLY_IN_MARIADB = {
  json: [TEXT, quoted("10", "5")],
  uuid: [
    TEXT,
    quoted("00000000-0000-1000-8000-00000000000a", "f0000000-0000-1000-8000-f00000000000"),
  ],
  inet4: [TEXT, quoted("9.0.0.1", "10.0.0.1")],
  inet6: [TEXT, quoted("::9", "::10")],
};

/** The server has no zones until it is given some. This is New York's in 2025. */
async function addZone(query) {
  await query("insert ignore into mysql.time_zone values (1, 'N')");
  await query("insert ignore into mysql.time_zone_name values ('New York', 1)");
  await query(
    "insert ignore into mysql.time_zone_transition_type values (1, 0, -18000, 0, 'EST'), (1, 1, -14400, 1, 'EDT')",
  );
  await query(
    "insert ignore into mysql.time_zone_transition values (1, 1741503600, 1), (1, 1762063200, 0)",
  );
}

describe.each(MYSQL_SERVERS)("%s", (server, port) => {
  describe.each(MYSQL_DRIVERS)("under %s", async (_, connect) => {
    const engine = { dialect: "mysql", ...(await connect(await newMySql(port))) };
    const { query } = engine;
    afterAll(() => engine.close());
    await addZone(query);
    const inZone = (zone) => query(`set time_zone = '${zone}'`);

    async function stored(type, values) {
      await inZone("+00:00");
      return columnOf(engine, type, values, "convert(v using utf8mb4)");
    }

    describe.each([
      ["+00:00", "UTC"],
      ["New York", "Asia/Kathmandu"],
    ])("in the zone %s", (zone, processZone) => {
      test.each(Object.entries({ ...TYPES, ...(server === "MariaDB" && ONLY_IN_MARIADB) }))(
        "%s",
        async (type, [fitting, values]) => {
          vi.stubEnv("TZ", processZone);
          const pageBy = await stored(type, values);
          await inZone(zone);
          // MySQL does not show which occurrence of a repeated time a TIMESTAMP is.
          const isHidden = server === "MySQL" && zone === "New York" && /^timestamp/.test(type);
          // The server itself does not convert these to numbers or times.
          await expectOutcomes(
            pageBy,
            isHidden ? "" : fitting,
            /uuid|inet/.test(type) ? ["number", "boolean", "instant", "timeOfDay"] : [],
          );
        },
      );
    });

    test.runIf(server === "MySQL")("only a cursor near the repeated hour is rejected", async () => {
      const [july, repeated, december] = [1751371200, 1762063200, 1764590400];
      const byInstants = async (...instants) => {
        const values = instants.map((instant) => `from_unixtime(${instant})`);
        const pageBy = await stored("timestamp null", values);
        await inZone("New York");
        return pageBy("instant");
      };
      expect(await byInstants(july, repeated - 7201, repeated + 7200, december)).toBeUndefined();
      const error = await byInstants(july, repeated, december);
      expect(error.message).toMatch(/TIMESTAMP in "v".*01:00:00.*set time_zone to an offset/);
      expect(error.statusCode).toBeUndefined();
    });

    test("an enum whose labels are its positions, which looks like text, is paginated under explicit", async () => {
      const labels = Array.from({ length: 11 }, (_, i) => String(i + 1));
      await query(`create table ratings (v enum(${quoted(...labels)}) primary key)`);
      await query(`insert into ratings values ${labels.map((label) => `('${label}')`)}`);
      const pages = keyset(struct({ v: explicit(labels) }), {
        dialect: "mysql",
        unique: "v",
        columns: { v: { collation: "column" } },
      });
      const rows = await walk(async (given) => {
        const page = pages.page({ sql: "select * from ratings" }, given);
        return page.read([...(await query(page.sql, page.params))]);
      }, 1);
      expect(rows.map(({ v }) => v)).toEqual(labels);
    });

    test("a zone that changes between pages throws an error that names the fix", async () => {
      const pageBy = await stored("timestamp null", [
        "from_unixtime(1e9)",
        "from_unixtime(1e9 + 60)",
      ]);
      const error = await pageBy("instant", () => inZone("-08:00"));
      expect(error.message).toMatch(
        /time zone has changed.*"v".*set the same time_zone on every connection/,
      );
    });
  });
});
