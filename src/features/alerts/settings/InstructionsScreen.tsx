import { chatbubbleOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { randomId } from '../../../device/storage/random-id';
import { AUDIENCES, PHASES, type Audience, type Phase } from '../../../domain/alerts/alert';
import type { StandardInstruction } from '../../../domain/alerts/instructions';
import {
  removeInstruction,
  restoreInstructions,
  saveInstruction,
} from '../../../domain/alerts/settings-actions';
import { AUDIENCE_LABELS, PHASE_LABELS } from '../../../domain/alerts/vocabulary';
import { t } from '../../../domain/language/translate';
import { Button } from '../../../ui/Button';
import { RowList } from '../../../ui/Card';
import { ConfirmSheet } from '../../../ui/ConfirmSheet';
import { EmptyState } from '../../../ui/EmptyState';
import { FilterChips, FilterSelect } from '../../../ui/FilterChips';
import { MenuRow } from '../../../ui/MenuRow';
import { AdminScreen } from '../../admin/AdminScreen';
import { RefusedChanges, WaitingBadge, type Editing } from '../../admin/Changes';
import { SIGN_ICONS } from '../looks';
import { InstructionSheet } from './InstructionSheet';
import { languageName } from './language-names';
import { useAlertSettings } from './use-alert-settings';

/** Everyone first, since most alerts are for them. */
const LISTED_AUDIENCES = ['public', ...AUDIENCES.filter((each) => each !== 'public')] as const;

export function InstructionsScreen(): ReactNode {
  const settings = useAlertSettings();
  const [audience, setAudience] = useState<Audience>('public');
  const [phase, setPhase] = useState<Phase | ''>('');
  const [editing, setEditing] = useState<Editing<StandardInstruction> | null>(null);
  const [isRestoring, setRestoring] = useState(false);

  const waiting = settings.waiting(saveInstruction);
  const shown = settings.instructions.filter(
    ({ audiences, phases }) => audiences.includes(audience) && (!phase || phases.includes(phase)),
  );

  function add(): void {
    const phases: Phase[] = phase ? [phase] : ['detected', 'being-fought'];
    setEditing({
      payload: { id: randomId(), audiences: [audience], phases, sign: 'information', texts: [] },
    });
  }

  /** Follows an instruction that the filters would hide. */
  async function save(instruction: StandardInstruction): Promise<void> {
    await settings.send(saveInstruction, instruction, editing?.mends);
    if (!instruction.audiences.includes(audience))
      setAudience(instruction.audiences[0] ?? audience);
    if (phase && !instruction.phases.includes(phase)) setPhase('');
  }

  return (
    <AdminScreen
      title={t('Standard instructions')}
      purpose={t('Ready-made sentences, so that nobody has to find words in an emergency.')}
      source={settings}
      back="/staff/alerts"
      add={{ label: t('Add an instruction'), onPress: add }}
    >
      <RefusedChanges
        changes={settings.refused(saveInstruction)}
        nameOf={firstLine}
        onMend={setEditing}
      />
      <FilterChips
        label={t('Audience')}
        options={LISTED_AUDIENCES.map((value) => ({ value, label: t(AUDIENCE_LABELS[value]) }))}
        value={audience}
        onChange={setAudience}
      >
        <FilterSelect<Phase | ''>
          label={t('Phase')}
          options={[
            { value: '', label: t('Every phase') },
            ...PHASES.map((value) => ({ value, label: t(PHASE_LABELS[value]) })),
          ]}
          value={phase}
          onChange={setPhase}
        />
      </FilterChips>
      {shown.length === 0 ? (
        <EmptyState
          icon={chatbubbleOutline}
          title={t('No instruction for this yet')}
          text={t('Add one, or restore the defaults.')}
        />
      ) : (
        <RowList label={t('Standard instructions')}>
          {shown.map((instruction) => (
            <MenuRow
              key={instruction.id}
              icon={SIGN_ICONS[instruction.sign]}
              title={firstLine(instruction)}
              detail={detailOf(instruction)}
              badge={waiting.some(({ id }) => id === instruction.id) && <WaitingBadge />}
              to={() => setEditing({ payload: instruction })}
            />
          ))}
        </RowList>
      )}
      <Button variant="quiet" onClick={() => setRestoring(true)}>
        {t('Restore the defaults')}
      </Button>

      {editing && (
        <InstructionSheet
          instruction={editing.payload}
          usualLanguages={settings.authority.languages}
          onSave={save}
          onRemove={
            settings.instructions.some(({ id }) => id === editing.payload.id)
              ? () => settings.send(removeInstruction, { id: editing.payload.id }, editing.mends)
              : undefined
          }
          onClose={() => setEditing(null)}
        />
      )}
      {isRestoring && (
        <ConfirmSheet
          title={t('Restore the defaults?')}
          confirm={t('Restore')}
          onConfirm={() => settings.send(restoreInstructions, {})}
          onClose={() => setRestoring(false)}
        >
          <p>
            {t(
              'The built-in instructions come back as they were. Your own instructions and your translations stay.',
            )}
          </p>
        </ConfirmSheet>
      )}
    </AdminScreen>
  );
}

function firstLine({ texts }: StandardInstruction): string {
  return texts[0]?.instruction ?? '';
}

function detailOf({ phases, texts }: StandardInstruction): string {
  const names = [
    phases.map((each) => t(PHASE_LABELS[each])),
    texts.map(({ language }) => languageName(language)),
  ];
  return names.map((list) => list.join(', ')).join(' · ');
}
