import type { Work } from './simulated-gps';

/**
 * Currents in mA from Android's power profiles, beyond what the phone draws asleep. The GPS and a
 * Wi-Fi scan are the Nexus 5's (device/lge/hammerhead, commit 15ecd6c), and the processor's are
 * from frameworks/base, tools/powermodel/test-resource/power_profile.xml.
 */
const DRAW_MA = { gps: 76.23, scan: 75.48, processorIdle: 3.9, processorActive: 18.33 };
const BATTERY_MAH = 2_300;

const WORKING_MA = DRAW_MA.processorIdle + DRAW_MA.processorActive;
const WORK_MA: Record<Work, number> = {
  gps: DRAW_MA.gps + WORKING_MA,
  scan: DRAW_MA.scan + WORKING_MA,
  awake: DRAW_MA.processorIdle,
  asleep: 0,
};

/** Of the battery, over seconds spent like these. */
export function percentAnHour(seconds: readonly Work[]): number {
  const total = seconds.reduce((sum, work) => sum + WORK_MA[work], 0);
  return (100 * total) / seconds.length / BATTERY_MAH;
}

export function gpsShare(seconds: readonly Work[]): number {
  return seconds.filter((work) => work === 'gps').length / seconds.length;
}
