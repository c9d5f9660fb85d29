// The single Vitest run of `npm test` and `npm run test:slow`. Type tests belong to `tsc`.

import onSource, { isThorough, onBuilt } from "./vitest.base.js";

function project(base, name, include, overrides = {}) {
  return { ...base, test: { ...base.test, name, include, ...overrides } };
}

/** No result may depend on the host's zone. A reused worker would keep the zone that it started in. */
function datesIn(TZ) {
  const include = ["packages/ord-date/src/**/*.test.ts"];
  return project(onSource, TZ, include, { env: { TZ }, isolate: true });
}

const quick = [project(onSource, "packages", ["packages/*/src/**/*.test.ts"])];
const slow = [
  project(onSource, "apps", ["apps/*/src/**/*.test.ts"]),
  project(onBuilt, "checks", [
    "tools/checks/src/{docs,compatibility,libraries,robustness}/*.test.ts",
  ]),
  datesIn("UTC"),
  datesIn("Australia/Lord_Howe"),
];

export default {
  test: {
    // By default one core is left idle, which doubles the time on a machine with two.
    maxWorkers: "100%",
    projects: isThorough ? [...quick, ...slow] : quick,
  },
};
