<script setup lang="ts">
import type { Interval } from "@x/interval";
import { computed, ref } from "vue";
import { isDrawn, percentOf, snap, type Scale } from "./scale.js";

const props = defineProps<{
  name: string;
  pieces: readonly Interval<number>[];
  scale: Scale;
  movable?: boolean;
}>();
const emit = defineEmits<{
  move: [side: "lower" | "upper", value: number];
  hold: [isHeld: boolean];
}>();

const line = ref<HTMLElement>();

const bars = computed(() =>
  props.pieces
    .filter((piece) => !piece.isEmpty)
    .map((piece) => {
      const left = percentOf(piece.lower?.value ?? -Infinity, props.scale);
      const right = percentOf(piece.upper?.value ?? Infinity, props.scale);
      const ends = (["lower", "upper"] as const).flatMap((side) => {
        const end = piece[side];
        return end && isDrawn(end.value) ? [{ side, ...end }] : [];
      });
      return { style: { left: `${left}%`, width: `${right - left}%` }, ends };
    }),
);

const placed = (value: number): { left: string } => ({ left: `${percentOf(value, props.scale)}%` });

let lastX = 0;

function grab(event: PointerEvent): void {
  lastX = event.clientX;
  (event.target as HTMLElement).setPointerCapture(event.pointerId);
  emit("hold", true);
}

function drag(event: PointerEvent, side: "lower" | "upper", value: number): void {
  if (!(event.target as HTMLElement).hasPointerCapture(event.pointerId)) return;
  const { left, width } = line.value!.getBoundingClientRect();
  const { min, max, step } = props.scale;
  const along = Math.max(0, Math.min(1, (event.clientX - left) / width));
  const target = snap(min + along * (max - min), step);
  // The nearest step may be behind the end, which would then move against the pointer.
  if ((target - value) * (event.clientX - lastX) > 0) emit("move", side, target);
  lastX = event.clientX;
}

const NUDGES: Record<string, number> = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 };

function nudge(event: KeyboardEvent, side: "lower" | "upper", value: number): void {
  const by = NUDGES[event.key];
  if (!by) return;
  event.preventDefault();
  emit("move", side, snap(value + by * props.scale.step, props.scale.step));
}
</script>

<template>
  <div ref="line" class="line" :class="{ movable }" :aria-hidden="!movable">
    <template v-for="({ style, ends }, i) in bars" :key="i">
      <span class="bar" :style="style" />
      <template v-for="{ side, value, closed } in ends" :key="side">
        <span
          v-if="movable"
          class="end"
          :class="{ closed }"
          :style="placed(value)"
          role="slider"
          tabindex="0"
          :aria-label="`${name}, ${side} end`"
          :aria-valuenow="value"
          :aria-valuemin="scale.min"
          :aria-valuemax="scale.max"
          @pointerdown="grab"
          @pointermove="drag($event, side, value)"
          @lostpointercapture="emit('hold', false)"
          @keydown="nudge($event, side, value)"
        />
        <span v-else class="end" :class="{ closed }" :style="placed(value)" />
      </template>
    </template>
  </div>
</template>

<style scoped>
.line {
  --colour: var(--vp-c-green-1);
  --size: 12px;
  position: relative;
  height: 28px;
  margin: 0 22px;
  background: linear-gradient(var(--vp-c-divider) 0 0) center / 100% 1px no-repeat;
}

.movable {
  --colour: var(--vp-c-brand-1);
  --size: 22px;
  height: 44px;
}

.bar {
  position: absolute;
  top: calc(50% - 2px);
  height: 4px;
  background: var(--colour);
}

.end {
  position: absolute;
  top: 50%;
  z-index: 1;
  width: var(--size);
  height: var(--size);
  transform: translate(-50%, -50%);
  border: 2px solid var(--colour);
  border-radius: 50%;
  background: var(--vp-c-bg);
}

.closed {
  background: var(--colour);
}

.movable .end {
  cursor: ew-resize;
  touch-action: none;
}

/* A finger needs a target of 44 px. */
.movable .end::before {
  content: "";
  position: absolute;
  inset: -13px;
}
</style>
