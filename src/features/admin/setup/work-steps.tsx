import { addOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { t } from '../../../domain/language/translate';
import type { Organisation } from '../../../domain/town/town';
import { setRoute } from '../../../domain/town/town-actions';
import { Button, ButtonLink } from '../../../ui/Button';
import { Card } from '../../../ui/Card';
import { RefusedChanges, type Editing } from '../Changes';
import { NEW_ORGANISATION, OrganisationList } from '../OrganisationList';
import { describePlace } from '../route-wording';
import { RouteSheet, type RouteDraft } from '../RouteSheet';
import { RerouteOffer } from '../routing/RerouteOffer';
import { RoutingTable } from '../routing/RoutingTable';
import { StepScreen, type StepProps } from './StepScreen';

export function OrganisationsStep(props: StepProps): ReactNode {
  const [editing, setEditing] = useState<Editing<Organisation> | null>(null);
  return (
    <StepScreen
      {...props}
      purpose={t(
        'Add the departments, contractors and others that handle cases. Each sees only its own.',
      )}
    >
      <OrganisationList setup={props.setup} editing={editing} onEdit={setEditing} />
      <Button variant="secondary" icon={addOutline} onClick={() => setEditing(NEW_ORGANISATION)}>
        {t('Add an organisation')}
      </Button>
    </StepScreen>
  );
}

export function RoutingStep(props: StepProps): ReactNode {
  const { setup } = props;
  const [editing, setEditing] = useState<Editing<RouteDraft> | null>(null);
  return (
    <StepScreen
      {...props}
      layout="wide"
      purpose={t(
        'A new case goes to an organisation by its zone and its category. Press a cell to change who gets it.',
      )}
    >
      <RefusedChanges
        changes={setup.refused(setRoute)}
        nameOf={(place) => describePlace(setup, place)}
        onMend={setEditing}
      />
      <RerouteOffer setup={setup} />
      <RoutingTable setup={setup} onOpen={(payload) => setEditing({ payload })} />
      {editing && <RouteSheet setup={setup} editing={editing} onClose={() => setEditing(null)} />}
    </StepScreen>
  );
}

export function CategoriesStep(props: StepProps): ReactNode {
  return (
    <StepScreen
      {...props}
      purpose={t(
        'A new town starts with the usual kinds of problem. Reword them, and add your own.',
      )}
    >
      <Card title={t('Residents can report')}>
        <p>{props.setup.categories.map(({ name }) => name).join(' · ')}</p>
        <ButtonLink href="/staff/categories" variant="secondary">
          {t('Edit the categories')}
        </ButtonLink>
      </Card>
    </StepScreen>
  );
}
