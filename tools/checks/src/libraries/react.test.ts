// @vitest-environment jsdom
// The manual's React recipe, rendered by React itself.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { act, createElement, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { expect, test } from "vitest";
import { examplesInMarkdown } from "../docs/extract.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const checksFolder = join(import.meta.dirname, "../..");
const page = readFileSync(join(checksFolder, "../../apps/docs/recipes/state.md"), "utf8");
const recipe = join(checksFolder, ".generated/react-recipe.ts");
mkdirSync(join(checksFolder, ".generated"), { recursive: true });
writeFileSync(recipe, examplesInMarkdown(page).find(({ code }) => code.includes("useState")).code);
const { useTasks } = await import(/* @vite-ignore */ recipe);

test("each update renders its tasks once and in order, and leaves the earlier state alone", () => {
  const renders = [];
  function Board() {
    const state = useTasks();
    renders.push(state);
    return Array.from(state.tasks, ({ id }) => id).join();
  }
  const container = document.createElement("div");
  act(() => createRoot(container).render(createElement(StrictMode, null, createElement(Board))));

  act(() => renders[0].addTask({ id: 1, due: 20 }));
  expect(container.textContent).toBe("1");
  act(() => {
    renders[0].addTask({ id: 2, due: 10 });
    renders[0].addTask({ id: 3, due: 15 });
  });
  expect(container.textContent).toBe("2,3,1");
  expect(renders[0].tasks.size).toBe(0);
});
