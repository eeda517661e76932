import type { Phrase } from '../../../device/signals/speech';
import type { Alert } from '../../../domain/alerts/alert';
import { EVENT_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { describeWhere, listOf, mustChoose, type Bearing, type Instruction } from '../wording';

const APP_LANGUAGE = 'en';

/** The card as it is heard. An exercise says so both first and last. */
export function spokenAlert(
  alert: Alert,
  instructions: readonly Instruction[],
  bearing?: Bearing,
): Phrase[] {
  const ours = (text: string): Phrase => ({ text, language: APP_LANGUAGE });
  const exercise = alert.isExercise ? [ours(t('Exercise. This is not a real emergency.'))] : [];
  const isByArea = mustChoose(instructions, bearing);

  return [
    ...exercise,
    ...(bearing?.timing === 'upcoming' ? [ours(t('This starts later.'))] : []),
    ...instructions.flatMap(({ areaNames, instruction, language }) => [
      ...(isByArea ? [ours(t('{area}:', { area: listOf(areaNames) }))] : []),
      { text: instruction, language },
    ]),
    ours(t(EVENT_LABELS[alert.event])),
    ...distinct(instructions, 'headline'),
    ...(bearing ? describeWhere(bearing).map(ours) : []),
    ...(bearing?.timing === 'may-have-ended' ? [ours(t('This alert may have ended.'))] : []),
    ...distinct(instructions, 'details'),
    ...exercise,
  ];
}

/** Each headline or each text of details once, with its language. */
export function distinct(
  instructions: readonly Instruction[],
  field: 'headline' | 'details',
): Phrase[] {
  const languages = new Map(instructions.map((each) => [each[field], each.language]));
  return [...languages].flatMap(([text, language]) => (text ? [{ text, language }] : []));
}
