/**
 * What the code that `@x/unplugin` writes imports. You do not need to import it yourself.
 *
 * @module compare-chain/runtime
 */
export { deep } from "@x/ord";
export { checkedOrder, checkedSign, orderOfTag } from "../plain-calls.js";
