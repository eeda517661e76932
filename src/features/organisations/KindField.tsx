import type { ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { ORGANISATION_KINDS, type OrganisationKind } from '../../domain/town/town';
import { SelectField } from '../../ui/Fields';
import { KIND_LABELS } from './organisation-wording';

export function KindField(props: {
  value: OrganisationKind;
  onChange: (kind: OrganisationKind) => void;
}): ReactNode {
  const options = ORGANISATION_KINDS.map((value) => ({ value, label: t(KIND_LABELS[value]) }));
  return <SelectField {...props} label={t('Kind')} options={options} />;
}
