import type { Choice } from '../../ui/FilterChips';

/** The options of a select. The first has the empty value. */
export function choicesOf(
  firstLabel: string,
  named: readonly { id: string; name: string }[],
): Choice<string>[] {
  return [
    { value: '', label: firstLabel },
    ...named.map(({ id, name }) => ({ value: id, label: name })),
  ];
}
