import type { ReactNode } from 'react';
import { STATUS_LABELS, STATUSES, type Status } from '../../domain/cases/status';
import { stepOf, TAKERS, USUAL_STEPS, type Step, type Workflow } from '../../domain/cases/workflow';
import { WORKFLOW_LIMITS } from '../../domain/cases/workflow-schema';
import { t } from '../../domain/language/translate';
import { Hint } from '../../ui/Card';
import { TextField } from '../../ui/Fields';
import styles from './categories.module.css';
import { OwnStepsEditor } from './OwnStepsEditor';
import { StepTerms } from './StepTerms';

export function WorkflowFields(props: {
  workflow: Workflow;
  onChange: (workflow: Workflow) => void;
}): ReactNode {
  const { workflow, onChange } = props;
  return (
    <>
      <Hint>
        {t(
          'A step that you add stands within one of these statuses, and filters and figures go by that. Changes apply at once, to open cases too.',
        )}
      </Hint>
      {STATUSES.map((status) => {
        const step = stepOf(workflow, status);
        return (
          <StatusFields
            key={status}
            status={status}
            step={step}
            change={(part) => onChange({ ...workflow, [status]: { ...step, ...part } })}
          />
        );
      })}
    </>
  );
}

function StatusFields(props: {
  status: Status;
  step: Step;
  change: (part: Partial<Step>) => void;
}): ReactNode {
  const { status, step, change } = props;
  const usualName = t(STATUS_LABELS[status]);
  const isFirst = status === 'REPORTED';

  return (
    <fieldset className={styles.part}>
      <legend>{usualName}</legend>
      {!isFirst && (
        <TextField
          label={t('Call it')}
          placeholder={usualName}
          maxLength={WORKFLOW_LIMITS.name}
          value={step.name ?? ''}
          onChange={(name) => change({ name })}
        />
      )}
      {/* Assigning a case is what makes it ASSIGNED, and has rules of its own. */}
      {status !== 'ASSIGNED' && (
        <StepTerms<Step['takenBy']>
          step={step}
          label={isFirst ? t('Who may reopen a case') : undefined}
          takers={isFirst ? ['office', 'admin', 'nobody'] : [...TAKERS, 'nobody']}
          change={change}
        />
      )}
      <OwnStepsEditor
        status={status}
        statusName={step.name?.trim() || usualName}
        steps={step.ownSteps ?? []}
        onChange={(ownSteps) => change({ ownSteps })}
      />
    </fieldset>
  );
}

/** With its names trimmed, and without what is as usual. */
export function tidiedWorkflow(workflow: Workflow): Workflow {
  const changed = STATUSES.flatMap((status): [Status, Step][] => {
    const { name = '', ownSteps = [], ...terms } = stepOf(workflow, status);
    const step = {
      ...terms,
      ...(name.trim() && { name: name.trim() }),
      ...(ownSteps.length > 0 && {
        ownSteps: ownSteps.map((each) => ({ ...each, name: each.name.trim() })),
      }),
    };
    const isUsual = Object.entries(step).every(
      ([key, value]) => USUAL_STEPS[status][key as keyof Step] === value,
    );
    return isUsual ? [] : [[status, step]];
  });
  return Object.fromEntries(changed);
}
