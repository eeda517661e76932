import { useChoice } from '../town/use-choice';

/** The language last chosen on a card, and then the browser's. */
export function useLanguages(): [readonly string[], (language: string) => void] {
  const [chosen, choose] = useChoice<string | null>('device', 'alert-language', null);
  return [[...(chosen ? [chosen] : []), ...navigator.languages], choose];
}
