import type { Status } from '../domain/cases/status';

/** The theme's colours for a status, as CSS values: its ink, and a ground for that ink. */
export function statusColours(status: Status): { color: string; background: string } {
  const token = `--status-${status.toLowerCase().replace('_', '-')}`;
  return { color: `var(${token})`, background: `var(${token}-soft)` };
}
