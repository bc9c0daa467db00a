import { useEffect, useState } from 'react';

/** 2.5 Hz: flashing above 3 Hz can cause seizures. */
const HALF_PERIOD_MS = 200;
/** A step of a key or a path counts as movement for this long. */
const LINGER_MS = 1200;

/** Whether overlapping parts show red just now. They blink while something moves, and are steady at rest or under reduced motion. */
export function useBlink(overlapping: boolean, held: boolean, poseKey: string): boolean {
  const [settled, setSettled] = useState(poseKey);
  const [red, setRed] = useState(true);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(poseKey), LINGER_MS);
    return () => clearTimeout(timer);
  }, [poseKey]);
  const moving = held || settled !== poseKey;
  const blinking = moving && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  useEffect(() => {
    if (!blinking) return;
    // One clock for the whole movement, so that going in and out of overlap cannot make it flash faster.
    const timer = setInterval(() => setRed((now) => !now), HALF_PERIOD_MS);
    return () => clearInterval(timer);
  }, [blinking]);
  return overlapping && (red || !blinking);
}
