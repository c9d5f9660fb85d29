import base from "../../vitest.base.js";

// Only the package's own tests count.
export default { ...base, test: { ...base.test, include: ["packages/eq/src/**/*.test.ts"] } };
