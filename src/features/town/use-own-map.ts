import { useChoice } from './use-choice';

/** Whether the person has chosen the town's own map everywhere. */
export function useOwnMapChoice(): [boolean, (isChosen: boolean) => void] {
  return useChoice('device', 'own-map', false);
}
