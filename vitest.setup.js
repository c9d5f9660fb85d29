// Adds the seed to the message of every failed test, so that a random failure can be reproduced.

import { beforeEach } from "vitest";
import { SEED } from "./packages/internal/src/testing/index.ts";

beforeEach(({ onTestFailed }) => {
  onTestFailed(({ task }) => {
    for (const error of task.result.errors) error.message += `\nReproduce with X_SEED=${SEED}`;
  });
});
