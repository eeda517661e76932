import type { Warning } from '../../domain/alerts/warning';
import type { Pending } from './alert-state';

/** Someone who is on their way out of an area keeps its instruction, and gets no other area's. */
export function pendingWarning(warning: Warning, { partIds }: Pending): Warning {
  const parts = warning.alert.parts.filter(({ id }) => partIds.includes(id));
  const hasLeft = warning.isLocated && warning.where !== 'here';
  return hasLeft && parts.length > 0 ? { ...warning, parts } : warning;
}
