import { clockMinutes } from '../model/clock.ts';
import type { DayTime } from '../model/scenario.ts';

const FREE_FLOW_KMH = 26;
const RUSH_HOUR_SLOWDOWN = 0.3;

/** How strong each rush is at one step, from 0 to 1. */
export interface Rush {
  morning: number;
  evening: number;
}

function bell(hour: number, peakHour: number, widthHours: number): number {
  return Math.exp(-(((hour - peakHour) / widthHours) ** 2) / 2);
}

export function rushByStep(time: DayTime): Rush[] {
  return Array.from({ length: time.steps }, (_, step) => {
    const minutes = clockMinutes(time.start) + (step + 0.5) * time.stepMinutes;
    const hour = (minutes / 60) % 24;
    return { morning: bell(hour, 8.25, 1.1), evening: bell(hour, 18, 1.4) };
  });
}

export function speedsByStep(time: DayTime): number[] {
  return rushByStep(time).map(({ morning, evening }) => {
    const speed = FREE_FLOW_KMH * (1 - RUSH_HOUR_SLOWDOWN * Math.max(morning, evening));
    return Number(speed.toFixed(1));
  });
}
