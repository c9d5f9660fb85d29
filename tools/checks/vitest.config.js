// These checks are on what users get.
export { onBuilt as default } from "../../vitest.base.js";
