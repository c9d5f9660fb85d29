import base, { isThorough } from "../../vitest.base.js";

// No answer may depend on the host's zone, so the slow run has every test under each of these.
const HOST_ZONES = ["America/New_York", ...(isThorough ? ["UTC", "Australia/Lord_Howe"] : [])];

export default {
  test: {
    coverage: base.test.coverage,
    projects: HOST_ZONES.map((TZ, i) => ({
      ...base,
      test: {
        ...base.test,
        name: TZ,
        env: { TZ },
        // A worker that is used again would keep the zone that it started in.
        isolate: isThorough,
        typecheck: { ...base.test.typecheck, enabled: i === 0 },
      },
    })),
  },
};
