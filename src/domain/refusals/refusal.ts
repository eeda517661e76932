import { t, type MessageValues } from '../language/translate';
import { REFUSALS, type RefusalCode } from './catalogue';

/** Why something was not done. Plain data, so that it travels in receipts. */
export interface Refusal {
  code: RefusalCode;
  values?: MessageValues;
}

export function describeRefusal({ code, values }: Refusal): string {
  // A newer server may send a code that this device does not know yet.
  const entry = (REFUSALS[code] as (typeof REFUSALS)[RefusalCode] | undefined) ?? REFUSALS.refused;
  return t(entry.message, values);
}

/** Thrown by rules, readers and routes. Intake makes it a receipt, and the gateway a reply. */
export class Refused extends Error {
  readonly refusal: Refusal;
  readonly status: number;

  constructor(code: RefusalCode, values?: MessageValues) {
    const refusal = values ? { code, values } : { code };
    super(describeRefusal(refusal));
    this.name = 'Refused';
    this.refusal = refusal;
    this.status = REFUSALS[code].status;
  }
}
