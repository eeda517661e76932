import type { Phrase } from '../../../device/signals/speech';
import type { Alert } from '../../../domain/alerts/alert';
import { describeOtherDanger } from '../../../domain/alerts/other-danger';
import { EVENT_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import {
  describeAudience,
  describeWhere,
  hasIdleHeadline,
  listAreas,
  mustChoose,
  type Bearing,
  type Instruction,
} from '../wording';

const APP_LANGUAGE = 'en';

/** The card as it is heard. An exercise says so both first and last. */
export function spokenAlert(
  alert: Alert,
  instructions: readonly Instruction[],
  bearing?: Bearing,
): Phrase[] {
  const ours = (text: string): Phrase => ({ text, language: APP_LANGUAGE });
  const exercise = alert.isExercise ? [ours(t('Exercise. This is not a real emergency.'))] : [];
  const isByArea = mustChoose(instructions, bearing) || alert.phase === 'over';
  const headlined = instructions.filter((each) => !hasIdleHeadline(each, alert));

  function spokenInstruction(each: Instruction): Phrase[] {
    const audience = describeAudience(each, instructions);
    return [
      ...(isByArea ? [ours(t('{area}:', { area: listAreas(each.areaNames) }))] : []),
      ...(audience ? [ours(audience)] : []),
      { text: each.instruction, language: each.language },
    ];
  }

  return [
    ...exercise,
    ...(bearing?.timing === 'upcoming' ? [ours(t('This starts later.'))] : []),
    ...(bearing?.otherDanger ? [ours(describeOtherDanger(bearing.otherDanger))] : []),
    ...instructions.flatMap(spokenInstruction),
    ours(t(EVENT_LABELS[alert.event])),
    ...distinct(headlined, 'headline'),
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
