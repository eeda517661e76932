import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { describeRefusal } from '../../domain/refusals/refusal';
import type { Category } from '../../domain/town/category';
import { categoryProblem, saveCategory } from '../../domain/town/category-actions';
import { newIdFor } from '../../domain/town/new-id';
import type { Editing } from '../admin/Changes';
import { FormSheet } from '../admin/FormSheet';
import { nameProblem } from '../admin/NameSheet';
import type { Setup } from '../admin/use-setup';
import { BasicFields, OfferFields, ReportFields } from './category-fields';
import type { CategoryFieldsProps, CategoryPayload } from './editing';
import { Fold } from './Fold';
import { HandlingFields } from './HandlingFields';
import { QuestionEditor } from './QuestionEditor';
import { tidiedWorkflow, WorkflowFields } from './WorkflowFields';

interface CategorySheetProps {
  setup: Setup;
  editing: Editing<CategoryPayload>;
  onClose: () => void;
}

export function CategorySheet({ setup, editing, onClose }: CategorySheetProps): ReactNode {
  const [category, setCategory] = useState(editing.payload);
  const others = setup.categories.filter(({ id }) => id !== category.id);
  const fields: CategoryFieldsProps = {
    category,
    change: (part) => setCategory((before) => ({ ...before, ...part })),
  };
  const tidy = tidied(category);
  const { questions = [], workflow = {}, isUrgent, targetHours, message, isRetired } = tidy;

  function save(): Promise<void> {
    const id = category.id || newIdFor(category.name, others);
    return setup.send(saveCategory, { ...tidy, id }, editing.mends);
  }

  return (
    <FormSheet
      title={category.id ? t('Edit the category') : t('Add a category')}
      problem={nameProblem(category.name, others) || problemOf(tidy)}
      values={category}
      onSave={save}
      onClose={onClose}
    >
      <BasicFields {...fields} others={others} />
      <ReportFields {...fields} />
      <Fold title={t('Extra questions')} isUsed={questions.length > 0}>
        <QuestionEditor
          questions={category.questions ?? []}
          onChange={(changed) => fields.change({ questions: changed })}
        />
      </Fold>
      <Fold title={t('Target time and urgency')} isUsed={Boolean(isUrgent || targetHours)}>
        <HandlingFields {...fields} />
      </Fold>
      <Fold title={t('Workflow')} isUsed={Object.keys(workflow).length > 0}>
        <WorkflowFields
          workflow={category.workflow ?? {}}
          onChange={(changed) => fields.change({ workflow: changed })}
        />
      </Fold>
      <Fold title={t('Instead of taking reports')} isUsed={Boolean(message || isRetired)}>
        <OfferFields {...fields} />
      </Fold>
    </FormSheet>
  );
}

/** Choices are typed one to a line, with whatever blank lines and spaces. */
function tidied(category: CategoryPayload): CategoryPayload {
  const questions = category.questions?.map((question) => ({
    ...question,
    text: question.text.trim(),
    choices: question.kind.startsWith('choice')
      ? question.choices.map((each) => each.trim()).filter(Boolean)
      : [],
  }));
  const workflow = category.workflow && tidiedWorkflow(category.workflow);
  return { ...category, ...(questions && { questions }), ...(workflow && { workflow }) };
}

function problemOf(category: Category): string | false {
  if (category.questions?.some(({ text }) => text === ''))
    return t('Write each question, or remove it.');
  const steps = Object.values(category.workflow ?? {}).flatMap(({ ownSteps = [] }) => ownSteps);
  if (steps.some(({ name }) => name === '')) return t('Name each step, or remove it.');
  const problem = categoryProblem(category);
  return problem !== null && describeRefusal(problem);
}
