import { message, t } from '../language/translate';
import type { RetentionRule, RetentionTally } from './retention';

export const RULE_WORDS: Record<RetentionRule, { label: string; hint: string; promise: string }> = {
  cases: {
    label: message('Text and photos of finished cases'),
    hint: message(
      'Counted from a case’s last change. Answers, callers, imported columns, staff’s notes and refused reports go too. Its place, dates and status stay for the figures.',
    ),
    promise: message(
      'The text and photos of a report are erased {period} after its case is finished.',
    ),
  },
  callouts: {
    label: message('What volunteers sent in call-outs'),
    hint: message('Notes, photos, answers and the position of a call for help. Their hours stay.'),
    promise: message('What you send during a call-out is erased after {period}.'),
  },
  accounts: {
    label: message('Unused accounts'),
    hint: message(
      'Its owner gets an email, and has 30 more days to sign in. Staff’s accounts are never deleted.',
    ),
    promise: message(
      'An account that is not used for {period} is deleted, after a warning by email.',
    ),
  },
  audit: {
    label: message('The audit log'),
    hint: message('Who changed or looked at what.'),
    promise: message('The log of what staff changed and looked at is kept for {period}.'),
  },
};

const TALLY_WORDS: Record<keyof RetentionTally, string> = {
  cases: message('{count, plural, one {# finished case} other {# finished cases}} cleared'),
  refused: message(
    '{count, plural, one {# refused report or change} other {# refused reports and changes}} erased',
  ),
  callouts: message(
    '{count, plural, one {# answer to a call-out} other {# answers to call-outs}} cleared',
  ),
  photos: message('{count, plural, one {# photo} other {# photos}} deleted'),
  warned: message('{count, plural, one {# person} other {# people}} warned by email'),
  unwarned: message(
    '{count, plural, one {# unused account} other {# unused accounts}} kept, because no warning can be emailed',
  ),
  accounts: message('{count, plural, one {# account} other {# accounts}} deleted'),
  audit: message('{count, plural, one {# entry} other {# entries}} of the audit log deleted'),
};

export function periodText(months: number): string {
  return months % 12 === 0
    ? t('{years, plural, one {# year} other {# years}}', { years: months / 12 })
    : t('{months, number} months', { months });
}

/** Empty where nothing is due. */
export function tallyLines(tally: RetentionTally): string[] {
  return (Object.keys(TALLY_WORDS) as (keyof RetentionTally)[])
    .filter((key) => tally[key] > 0)
    .map((key) => t(TALLY_WORDS[key], { count: tally[key] }));
}
