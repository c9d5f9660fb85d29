// @vitest-environment jsdom
// The manual's React examples, rendered by React itself.
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { act, createElement, memo, StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { expect, test, vi } from "vitest";
import { importExample } from "../docs/import-example.js";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function mount(element) {
  const container = document.createElement("div");
  const root = createRoot(container);
  act(() => root.render(element));
  return { container, root };
}

test("each update renders its tasks once and in order, and leaves the earlier state alone", async () => {
  const useTasks = await importExample("recipes/state.md", "useTasks");
  const renders = [];
  function Board() {
    const state = useTasks();
    renders.push(state);
    return Array.from(state.tasks, ({ id }) => id).join();
  }
  const { container } = mount(createElement(StrictMode, null, createElement(Board)));

  act(() => renders[0].addTask({ id: 1, due: 20 }));
  expect(container.textContent).toBe("1");
  act(() => {
    renders[0].addTask({ id: 2, due: 10 });
    renders[0].addTask({ id: 3, due: 15 });
  });
  expect(container.textContent).toBe("2,3,1");
  expect(renders[0].tasks.size).toBe(0);
});

test("a refetch with one changed row and one prepended renders two rows", async () => {
  const TaskList = await importExample("guide/application-state.md", "TaskList");
  let titles = { 1: "a", 2: "b", 3: "c" };
  const fetchTasks = async () =>
    Object.entries(titles).map(([id, title]) => ({ id: Number(id), title, due: new Date(0) }));
  const render = vi.fn((task) => task.title);
  const client = new QueryClient();
  const { container } = mount(
    createElement(QueryClientProvider, { client }, createElement(TaskList, { fetchTasks, render })),
  );
  const shows = (text) =>
    vi.waitFor(async () => {
      await act(() => new Promise((resolve) => setTimeout(resolve)));
      expect(container.textContent).toBe(text);
    });
  await shows("abc");

  render.mockClear();
  titles = { 0: "z", 1: "a", 2: "B", 3: "c" };
  await act(() => client.refetchQueries());
  await shows("zaBc");
  expect(render.mock.calls.map(([task]) => task.title)).toEqual(["z", "B"]);
});

test("memo with an equality skips props that are equal", async () => {
  const { type, compare } = await importExample("guide/application-state.md", "Chart");
  const inner = vi.fn(type);
  const Chart = memo(inner, compare);
  const chart = (end) => createElement(Chart, { title: "t", range: [new Date(0), new Date(end)] });
  const { root } = mount(chart(1));
  act(() => root.render(chart(1)));
  expect(inner).toHaveBeenCalledTimes(1);
  act(() => root.render(chart(2)));
  expect(inner).toHaveBeenCalledTimes(2);
});
