import base from "../../vitest.base.js";

// No answer may depend on the host's zone, so every test runs under each of these.
const HOST_ZONES = ["UTC", "America/New_York", "Australia/Lord_Howe"];

export default {
  test: {
    projects: HOST_ZONES.map((TZ) => ({
      test: {
        ...base.test,
        name: TZ,
        env: { TZ },
        typecheck: { ...base.test.typecheck, enabled: TZ === "UTC" },
      },
    })),
  },
};
