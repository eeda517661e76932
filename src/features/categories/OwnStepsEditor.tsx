import { addOutline, trashOutline } from 'ionicons/icons';
import { useRef, useState, type ReactNode } from 'react';
import { randomId } from '../../device/storage/random-id';
import { isOpen, type Status } from '../../domain/cases/status';
import { TAKERS, USUAL_STEPS, type OwnStep } from '../../domain/cases/workflow';
import { WORKFLOW_LIMITS } from '../../domain/cases/workflow-schema';
import { t } from '../../domain/language/translate';
import { Button, IconButton } from '../../ui/Button';
import { TextField } from '../../ui/Fields';
import { SwitchField } from '../../ui/SwitchField';
import styles from './categories.module.css';
import { MoveButtons } from './MoveButtons';
import { StepTerms } from './StepTerms';

interface OwnStepsEditorProps {
  status: Status;
  statusName: string;
  steps: OwnStep[];
  onChange: (steps: OwnStep[]) => void;
}

/** The steps that a town adds within one status. */
export function OwnStepsEditor(props: OwnStepsEditorProps): ReactNode {
  const { status, statusName, steps, onChange } = props;
  const [addedId, setAddedId] = useState('');
  const list = useRef<HTMLDivElement>(null);

  function add(): void {
    const id = randomId().slice(0, 8);
    const takenBy = USUAL_STEPS[status].takenBy === 'worker' ? 'worker' : 'office';
    setAddedId(id);
    onChange([
      ...steps,
      { id, name: '', takenBy, needsPhoto: false, needsNote: false, isPublic: true },
    ]);
  }

  function remove(index: number): void {
    onChange(steps.toSpliced(index, 1));
    list.current?.focus();
  }

  return (
    <div ref={list} tabIndex={-1} className={styles.stack}>
      {steps.map((step, index) => {
        const name = step.name.trim() || t('New step');
        const change = (part: Partial<OwnStep>): void =>
          onChange(steps.with(index, { ...step, ...part }));
        return (
          <fieldset key={step.id} className={styles.part}>
            <legend>{name}</legend>
            <TextField
              label={t('Name of the step')}
              maxLength={WORKFLOW_LIMITS.name}
              required
              autoFocus={step.id === addedId}
              value={step.name}
              onChange={(typed) => change({ name: typed })}
            />
            <StepTerms step={step} takers={TAKERS} change={change} />
            <SwitchField
              label={t('Residents see it')}
              hint={step.isPublic ? undefined : staffOnlyHint(status, statusName)}
              value={step.isPublic}
              onChange={(isPublic) => change({ isPublic })}
            />
            <div className={styles.row}>
              <MoveButtons {...{ name, index, onChange }} items={steps} />
              <IconButton
                icon={trashOutline}
                label={t('Remove {name}', { name })}
                onClick={() => remove(index)}
              />
            </div>
          </fieldset>
        );
      })}
      {steps.length < WORKFLOW_LIMITS.ownStepsPerStatus && (
        <Button variant="secondary" icon={addOutline} onClick={add}>
          {t('Add a step')}
        </Button>
      )}
    </div>
  );
}

function staffOnlyHint(status: Status, name: string): string {
  return isOpen(status)
    ? t('The step, its note and its photos stay with staff.')
    : t('It stays with staff, and is offered once a case is “{name}”.', { name });
}
