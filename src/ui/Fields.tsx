import { useId, type ComponentProps, type ReactNode } from 'react';
import styles from './Fields.module.css';
import type { Choice } from './FilterChips';

interface Labelled {
  label: string;
  hint?: string;
  /** The label is still read out. */
  isLabelHidden?: boolean;
}

type FieldProps<Tag extends 'input' | 'textarea' | 'select', Value = string> = Labelled &
  Omit<ComponentProps<Tag>, 'value' | 'onChange' | 'id' | 'className'> & {
    value: Value;
    onChange: (value: Value) => void;
  };

export function TextField(props: FieldProps<'input'>): ReactNode {
  const { label, hint, isLabelHidden, onChange, ...input } = props;
  return (
    <Field label={label} hint={hint} isLabelHidden={isLabelHidden}>
      {(control) => (
        <input
          {...input}
          {...control}
          data-autofocus={input.autoFocus || undefined}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export function TextArea(props: FieldProps<'textarea'>): ReactNode {
  const { label, hint, isLabelHidden, onChange, ...input } = props;
  return (
    <Field label={label} hint={hint} isLabelHidden={isLabelHidden}>
      {(control) => (
        <textarea
          rows={3}
          {...input}
          {...control}
          data-autofocus={input.autoFocus || undefined}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

export function SelectField<Value extends string>(
  props: FieldProps<'select', Value> & { options: readonly Choice<Value>[] },
): ReactNode {
  const { label, hint, isLabelHidden, onChange, options, ...select } = props;
  return (
    <Field label={label} hint={hint} isLabelHidden={isLabelHidden}>
      {(control) => (
        <select {...select} {...control} onChange={(e) => onChange(e.target.value as Value)}>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** Fields and their submit button. The browser checks `required` and the like first. */
export function Form(props: { id?: string; onSubmit: () => void; children: ReactNode }): ReactNode {
  return (
    <form
      id={props.id}
      className={styles.form}
      onSubmit={(event) => {
        event.preventDefault();
        props.onSubmit();
      }}
    >
      {props.children}
    </form>
  );
}

type Control = Pick<ComponentProps<'input'>, 'id' | 'className' | 'aria-describedby'>;

function Field(props: Labelled & { children: (control: Control) => ReactNode }): ReactNode {
  const { label, hint, isLabelHidden, children } = props;
  const id = useId();
  const hintId = hint ? `${id}-hint` : undefined;
  return (
    <div className={styles.field}>
      <label htmlFor={id} className={isLabelHidden ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children({ id, className: styles.control, 'aria-describedby': hintId })}
      {hint && <p id={hintId}>{hint}</p>}
    </div>
  );
}
