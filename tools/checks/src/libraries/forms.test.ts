// @vitest-environment jsdom
// Form libraries clone their values, and compare them to see whether a form is dirty.
import * as I from "@x/interval";
import { useFormik } from "formik";
import { act, createElement } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { describe, expect, test } from "vitest";

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const { numberIntervals } = I;

function renderHook(useHook) {
  const result = {};
  const Form = () => void (result.current = useHook());
  act(() => createRoot(document.createElement("div")).render(createElement(Form)));
  return result;
}

describe.each([
  ["Interval", (end) => numberIntervals.of(0, end)],
  ["IntervalSet", (end) => I.IntervalSet.of(numberIntervals, [numberIntervals.of(0, end)])],
  ["IntervalMap", (end) => I.IntervalMap.of(numberIntervals, [[numberIntervals.of(0, end), "x"]])],
])("an %s", (_, create) => {
  test("works in Formik", async () => {
    const submitted = [];
    const form = renderHook(() =>
      useFormik({
        initialValues: { when: create(5) },
        onSubmit: ({ when }) => void submitted.push(when.has(7)),
      }),
    );
    const state = () => [form.current.values.when.has(7), form.current.dirty];
    expect(state()).toEqual([false, false]);
    await act(() => form.current.setFieldValue("when", create(9)));
    expect(state()).toEqual([true, true]);
    await act(() => form.current.submitForm());
    await act(() => form.current.setFieldValue("when", create(5)));
    expect(state()).toEqual([false, false]);
    await act(() => form.current.resetForm());
    expect([state(), submitted]).toEqual([[false, false], [true]]);
  });

  test("works in React Hook Form", async () => {
    const submitted = [];
    const form = renderHook(() => {
      const hook = useForm({ defaultValues: { when: create(5) } });
      return { ...hook, isDirty: hook.formState.isDirty };
    });
    const state = () => [form.current.getValues("when").has(7), form.current.isDirty];
    const set = (end) =>
      act(async () => form.current.setValue("when", create(end), { shouldDirty: true }));
    expect(state()).toEqual([false, false]);
    await set(9);
    expect(state()).toEqual([true, true]);
    await act(() => form.current.handleSubmit(({ when }) => submitted.push(when.has(7)))());
    await set(5);
    expect(state()).toEqual([false, false]);
    await act(async () => form.current.reset());
    expect([state(), submitted]).toEqual([[false, false], [true]]);
  });
});
