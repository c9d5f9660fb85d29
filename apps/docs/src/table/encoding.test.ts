import { expect, test } from "vitest";
import { decodeFile } from "./encoding.js";

const CSV = "name,price\nZoë,1\n";

test("Unicode is detected from its bytes", () => {
  const wide = (text) => Buffer.from(text, "utf16le");
  for (const bytes of [
    Buffer.from(CSV),
    wide(CSV),
    wide(`\ufeff${CSV}`),
    wide(`\ufeff${CSV}`).swap16(),
  ]) {
    expect(decodeFile(bytes)).toEqual({ text: CSV });
  }
});

test("any other encoding is a guess, and says so", () => {
  expect(decodeFile(Buffer.from(CSV, "latin1"))).toEqual({
    text: CSV,
    guess: { encoding: "windows-1252", note: expect.stringContaining("choose another encoding") },
  });
});

test.each([
  ["windows-1251", "cde8ede0", "Нина"],
  ["windows-1250", "a3f3649f", "Łódź"],
  ["shift_jis", "955c", "表"],
  ["gb18030", "b1b1bea9", "北京"],
])("%s can be chosen", (encoding, hex, text) => {
  expect(decodeFile(Buffer.from(hex, "hex"), encoding).text).toBe(text);
});

test("one invalid byte leaves the rest of UTF-8 text intact, and its line is reported", () => {
  const { text, guess } = decodeFile(
    Buffer.concat([Buffer.from("Zoë Müller-Çelik\nRen"), Buffer.of(0xe9), Buffer.from("e")]),
  );
  expect(text).toBe("Zoë Müller-Çelik\nRen\ufffde");
  expect(guess.note).toContain("Line 2 has a byte");
});

test("a workbook is rejected", () => {
  expect(() => decodeFile(Buffer.from("PK\x03\x04\0\0"))).toThrow("Save a workbook as CSV");
});
