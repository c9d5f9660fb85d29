// Every scalar and native type that Prisma documents for each database. Each entry has the Prisma type,
// the column's SQL type, and SQL values that include the extremes which Prisma can read.

const quoted = (...texts) => texts.map((text) => `'${text}'`);
const range = (least, greatest) => [least, 1, greatest].map(String);

const TEXT = quoted("", "B", "a", "é");
const UUIDS = quoted(
  "00000000-0000-0000-0000-000000000000",
  "80000000-0000-0000-0000-00000000000a",
  "ffffffff-ffff-ffff-ffff-ffffffffffff",
);
const DOUBLES = ["-1e308", "5e-324", "0.1", "0.30000000000000004"];
const FLOATS = ["-3e38", "0.1", "16777216", "1.2345678"];
const DECIMALS = [
  "-99999999999999999999.5",
  "0.0000000001",
  "9",
  "12345678901234567890.0000000001",
];
const [INT32, INT64] = [
  range(-(2 ** 31), 2 ** 31 - 1),
  [...range(-(2n ** 63n), 2n ** 63n - 1n), "9007199254740993"],
];
const JSONS = quoted("1", '"a"', '{"a": 1}');
const LABELS = quoted("low", "mid", "high");
const DAYS = quoted("1000-01-01", "2025-11-02", "9999-12-31");

/** In UTC. In New York, these are on both sides of the hour that is repeated on that day. */
const INSTANTS = [
  "2025-11-02 05:10:00.001",
  "2025-11-02 05:50:00",
  "2025-11-02 06:10:00.001",
  "2025-11-02 06:30:00",
];
const MILLISECONDS = quoted("1970-01-01 00:00:01", ...INSTANTS);
const MICROSECONDS = quoted(
  "2025-01-01 00:00:00.0001",
  "2025-01-01 00:00:00.0002",
  "2025-01-01 00:00:00.001",
);
const CLOCKS = quoted("00:00:00", "09:30:00.001", "23:59:59.999");
const FINE_CLOCKS = quoted("09:30:00.0001", "09:30:00.0002", "09:30:00.001");

const hexadecimal = ["", "00", "7f", "ff00"];

export const COLUMN_TYPES = {
  postgresql: [
    ["String @db.Text", "text", TEXT],
    ["String @db.Char(3)", "char(3)", TEXT],
    ["String @db.VarChar(9)", "varchar(9)", TEXT],
    ["String @db.Citext", "citext", [...TEXT, "'A'"]],
    ["String @db.Bit(2)", "bit(2)", quoted("00", "01", "11")],
    ["String @db.VarBit", "varbit", quoted("0", "01", "1")],
    ["String @db.Uuid", "uuid", UUIDS],
    ["String @db.Xml", "xml", quoted("<a/>", "<b/>")],
    ["String @db.Inet", "inet", quoted("9.0.0.1", "10.0.0.1", "::1")],
    ["Boolean", "boolean", ["false", "true"]],
    ["Int @db.Integer", "integer", INT32],
    ["Int @db.SmallInt", "smallint", range(-32768, 32767)],
    ["Int @db.Oid", "oid", range(0, 2 ** 31 - 1)],
    ["BigInt", "bigint", INT64],
    ["Float @db.DoublePrecision", "double precision", DOUBLES],
    ["Float @db.Real", "real", FLOATS],
    ["Decimal @db.Decimal(40, 10)", "decimal(40, 10)", DECIMALS],
    ["Decimal @db.Money", "money", quoted("0.01", "9", "10.25")],
    ["DateTime @db.Timestamp(3)", "timestamp(3)", MILLISECONDS],
    ["DateTime @db.Timestamp(6)", "timestamp(6)", MICROSECONDS],
    ["DateTime @db.Timestamptz(3)", "timestamptz(3)", MILLISECONDS],
    ["DateTime @db.Timestamptz(6)", "timestamptz(6)", MICROSECONDS],
    ["DateTime @db.Date", "date", DAYS],
    ["DateTime @db.Time(3)", "time(3)", CLOCKS],
    ["DateTime @db.Time(6)", "time(6)", FINE_CLOCKS],
    ["DateTime @db.Timetz(3)", "timetz(3)", quoted("09:00+02", "08:00+00", "07:30-05")],
    ["Json @db.Json", "json", JSONS],
    ["Json @db.JsonB", "jsonb", JSONS],
    ["Bytes", "bytea", hexadecimal.map((digits) => `'\\x${digits}'`)],
    ["Level", '"Level"', LABELS],
  ],
  mysql: [
    ...["VarChar(9)", "Char(3)", "TinyText", "Text", "MediumText", "LongText"].map((type) => [
      `String @db.${type}`,
      type,
      [...TEXT, "'A'"],
    ]),
    ["Boolean", "boolean", ["false", "true"]],
    ["Boolean @db.Bit(1)", "bit(1)", ["0", "1"]],
    ...Object.entries({ TinyInt: 8, SmallInt: 16, MediumInt: 24, Int: 32 }).flatMap(
      ([type, bits]) => [
        [`Int @db.${type}`, type, range(-(2 ** (bits - 1)), 2 ** (bits - 1) - 1)],
        [`Int @db.Unsigned${type}`, `${type} unsigned`, range(0, 2 ** bits - 1)],
      ],
    ),
    ["Int @db.Year", "year", ["1901", "2025", "2155"]],
    ["BigInt", "bigint", INT64],
    ["BigInt @db.UnsignedBigInt", "bigint unsigned", range(0, 2n ** 63n - 1n)],
    ["Float @db.Double", "double", DOUBLES],
    ["Float @db.Float", "float", FLOATS],
    ["Decimal @db.Decimal(40, 10)", "decimal(40, 10)", DECIMALS],
    ["DateTime @db.DateTime(3)", "datetime(3)", MILLISECONDS],
    ["DateTime @db.DateTime(6)", "datetime(6)", MICROSECONDS],
    ["DateTime @db.Timestamp(3)", "timestamp(3) null", MILLISECONDS],
    ["DateTime @db.Timestamp(6)", "timestamp(6) null", MICROSECONDS],
    ["DateTime @db.Date", "date", DAYS],
    ["DateTime @db.Time(3)", "time(3)", CLOCKS],
    ["DateTime @db.Time(6)", "time(6)", FINE_CLOCKS],
    ["Json", "json", JSONS],
    ...["Binary(2)", "VarBinary(9)", "TinyBlob", "Blob", "MediumBlob", "LongBlob", "Bit(16)"].map(
      (type) => [`Bytes @db.${type}`, type, hexadecimal.map((digits) => `X'${digits}'`)],
    ),
    ["Level", `enum(${LABELS})`, LABELS],
  ],
  sqlite: [
    ["String", "text", TEXT],
    ["Boolean", "boolean", ["0", "1"]],
    ["Int", "integer", INT32],
    // Prisma's adapter for libSQL cannot read a larger one.
    ["BigInt", "bigint", range(-(2 ** 53 - 1), 2 ** 53 - 1)],
    ["Float", "real", DOUBLES],
    ["Decimal", "decimal", ["-1e15", "0.1", "9", "10.25"]],
    [
      "DateTime",
      "datetime",
      INSTANTS.map((time) => `'${new Date(`${time}Z`).toJSON().replace("Z", "+00:00")}'`),
    ],
    ["Json", "jsonb", JSONS],
    ["Bytes", "blob", hexadecimal.map((digits) => `X'${digits}'`)],
    ["Level", "text", LABELS],
  ],
};

/** One model for each type, named `Column0`, `Column1` and so on. */
export function columnModelsOf(provider) {
  const modelOf = ([type], i) =>
    `model Column${i} {\n  id Int @id\n  v ${type.replace(/^\w+/, "$&?")}\n}\n`;
  return COLUMN_TYPES[provider].map(modelOf).join("");
}
