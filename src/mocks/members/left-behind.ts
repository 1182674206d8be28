import type { Slot } from './slot';

// Fake timers, or another library, may replace a member on top of a spy, and put the spy back after its mock has ended.

/** Most never come back, as the other library has restored something older. So only the latest are looked after. */
const KEPT = 100;

const waiting: Slot[] = [];

export function leaveBehind(slot: Slot): void {
  if (!waiting.includes(slot) && waiting.push(slot) > KEPT) waiting.shift();
}

/** Finishes the clean-up of each member in which an ended spy has turned up again. */
export function clearEndedSpies(): void {
  if (waiting.length === 0) return;
  for (const slot of [...waiting].reverse()) {
    if (slot.isOverwritten) continue;
    waiting.splice(waiting.indexOf(slot), 1);
    slot.update();
  }
}
