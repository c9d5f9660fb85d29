import { runSuite } from "../suite/index.js";

export default { test: () => console.log(JSON.stringify(runSuite())) };
