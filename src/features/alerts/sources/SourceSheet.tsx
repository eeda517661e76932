import { useState, type ReactNode } from 'react';
import { useDevice } from '../../../device/use-device';
import { derivedId } from '../../../domain/actions/derived-id';
import { removeSource, saveSource, type Source } from '../../../domain/alerts/incoming/sources';
import { t } from '../../../domain/language/translate';
import { TextField } from '../../../ui/Fields';
import { SwitchField } from '../../../ui/SwitchField';
import { FormSheet } from '../../admin/FormSheet';
import { MAX_NAME_LENGTH, nameProblem } from '../../admin/NameSheet';
import { sendAction } from './send-action';

interface SourceSheetProps {
  /** A new one has an empty id. */
  source: Source;
  others: readonly Source[];
  onSaved: () => void;
  onClose: () => void;
}

export function SourceSheet({ source, others, onSaved, onClose }: SourceSheetProps): ReactNode {
  const { api } = useDevice();
  const [draft, setDraft] = useState(source);

  function save(): Promise<void> {
    const url = draft.url.trim();
    // A source that is added again may go on updating the alerts that it brought.
    const byAddress = derivedId('source', url);
    const isTaken = others.some(({ id }) => id === byAddress);
    const id = source.id || (isTaken ? derivedId('source', url, draft.name) : byAddress);
    return sendAction(api, saveSource, { ...draft, id, url }).then(onSaved);
  }

  const remove = {
    label: t('Remove'),
    onPress: () => sendAction(api, removeSource, { id: source.id }).then(onSaved),
  };

  return (
    <FormSheet
      title={source.id ? t('Edit the source') : t('Add a source')}
      values={draft}
      problem={nameProblem(draft.name, others)}
      onSave={save}
      remove={source.id ? remove : undefined}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        value={draft.name}
        onChange={(name) => setDraft({ ...draft, name })}
        maxLength={MAX_NAME_LENGTH}
        required
        autoFocus
      />
      <TextField
        label={t('Address of the feed')}
        hint={t('Atom or RSS. If the authority has a feed for your region, choose that one.')}
        type="url"
        value={draft.url}
        onChange={(url) => setDraft({ ...draft, url })}
        required
      />
      <SwitchField
        label={t('Trust this authority')}
        hint={t('Its alerts then reach the public at once, without an operator.')}
        value={draft.isTrusted}
        onChange={(isTrusted) => setDraft({ ...draft, isTrusted })}
      />
    </FormSheet>
  );
}
