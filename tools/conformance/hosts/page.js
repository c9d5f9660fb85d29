import { runSuite } from "../suite/index.js";

globalThis.report = runSuite();
