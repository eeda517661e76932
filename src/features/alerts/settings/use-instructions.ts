import type { StandardInstruction } from '../../../domain/alerts/instructions';
import { useAlertSettings } from './use-alert-settings';

/** Never waits: the defaults stand in until the town's own library has arrived. */
export function useInstructions(): readonly StandardInstruction[] {
  return useAlertSettings().instructions;
}
