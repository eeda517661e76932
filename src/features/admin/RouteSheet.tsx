import { useState, type ReactNode } from 'react';
import { t } from '../../domain/language/translate';
import { setRoute } from '../../domain/town/town-actions';
import { Note } from '../../ui/ErrorNote';
import { SelectField } from '../../ui/Fields';
import type { Editing } from './Changes';
import { choicesOf } from './choices';
import { FormSheet } from './FormSheet';
import { describePlace, isSamePlace, nameIn, type Place } from './route-wording';
import type { Setup } from './use-setup';
import { ZoneMap } from './ZoneMap';

export interface RouteDraft extends Place {
  organisationId: string | null;
}

interface RouteSheetProps {
  setup: Setup;
  editing: Editing<RouteDraft>;
  onClose: () => void;
}

/** A route is known by its zone and category, so only the organisation of a saved one changes. */
export function RouteSheet({ setup, editing, onClose }: RouteSheetProps): ReactNode {
  const [route, setDraft] = useState(editing.payload);
  const isSaved = editing.payload.organisationId !== null && !editing.mends;
  const existing = setup.routes.find((each) => isSamePlace(each, route));
  const zone = setup.zones.find(({ id }) => id === route.zoneId);
  const send = (payload: RouteDraft): Promise<void> => setup.send(setRoute, payload, editing.mends);
  const field = (name: keyof RouteDraft): { value: string; onChange: (id: string) => void } => ({
    value: route[name] ?? '',
    onChange: (id) => setDraft({ ...route, [name]: id || null }),
  });

  return (
    <FormSheet
      title={isSaved ? describePlace(setup, route) : t('Add a route')}
      values={route}
      onSave={() => send(route)}
      remove={
        existing && (isSaved || editing.mends)
          ? { label: t('Remove route'), onPress: () => send({ ...route, organisationId: null }) }
          : undefined
      }
      onClose={onClose}
    >
      {!isSaved && (
        <>
          <SelectField
            label={t('Category')}
            options={choicesOf(t('Everything'), setup.categories)}
            {...field('categoryId')}
          />
          <SelectField
            label={t('Zone')}
            options={choicesOf(t('Any zone'), setup.zones)}
            {...field('zoneId')}
          />
        </>
      )}
      {zone && <ZoneMap zone={zone} />}
      <SelectField
        label={t('Goes to')}
        options={choicesOf(t('Choose an organisation'), setup.organisations)}
        required
        {...field('organisationId')}
      />
      {existing && !isSaved && (
        <Note>
          {t('This replaces the route to {organisation}.', {
            organisation: nameIn(setup.organisations, existing.organisationId),
          })}
        </Note>
      )}
    </FormSheet>
  );
}
