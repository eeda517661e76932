import { t } from '../../../../domain/language/translate';
import type { Choice } from '../../../../ui/FilterChips';

export function labelled<Value extends string>(
  values: readonly Value[],
  labels: Record<Value, string>,
): Choice<Value>[] {
  return values.map((value) => ({ value, label: t(labels[value]) }));
}

/** For a scale, whose top comes first in a list. */
export function topFirst<Value extends string>(
  scale: readonly Value[],
  labels: Record<Value, string>,
): Choice<Value>[] {
  return labelled(scale, labels).reverse();
}
