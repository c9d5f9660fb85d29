// Non-cryptographic 32-bit multiplicative hashes of primitives.

/** Scratch space for reading the bits of a double. */
const bits: DataView = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Folds one 32-bit word into a running hash. The order of words matters. */
export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return ((product ^ (product >>> 15)) + 1) | 0;
}

/** Reduces any number to a 32-bit word. 0 and -0 have the same hash, and so does every NaN. */
export function hashNumber(value: number): number {
  if ((value | 0) === value || value !== value) return value | 0;
  bits.setFloat64(0, value);
  return mix(mix(1, bits.getInt32(0)), bits.getInt32(4));
}

/** Hashes every code unit. */
export function hashString(text: string): number {
  let hash = 1;
  for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
  return hash;
}

/** Hashes every digit. Formatting takes linear time in hexadecimal, but not in decimal. */
export function hashBigint(value: bigint): number {
  return hashString(value.toString(16));
}
