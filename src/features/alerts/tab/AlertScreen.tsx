import { checkmarkCircleOutline, cloudOfflineOutline, helpCircleOutline } from 'ionicons/icons';
import { useEffect, type ReactNode } from 'react';
import { useParams } from 'wouter';
import { useDevice, useFeed, useLive } from '../../../device/use-device';
import { ALERTS } from '../../../domain/alerts/alert';
import { isOver } from '../../../domain/alerts/held';
import { EVENT_LABELS } from '../../../domain/alerts/vocabulary';
import { describeOtherDanger, otherDangerAmong } from '../../../domain/alerts/other-danger';
import type { Warning } from '../../../domain/alerts/warning';
import { LIVE_FEED, STAFF_FEED } from '../../../domain/feeds/feed-names';
import { t } from '../../../domain/language/translate';
import { ButtonLink } from '../../../ui/Button';
import { EmptyState } from '../../../ui/EmptyState';
import { ListSkeleton } from '../../../ui/ListSkeleton';
import { Screen } from '../../../ui/Screen';
import { AlertCard } from '../card/AlertCard';
import { useAlerts } from '../use-alerts';

/** Where a notification leads. */
export function AlertScreen(): ReactNode {
  const { id = '' } = useParams();
  const { items, status } = useLive(useAlerts().warnings);
  const warning = items.find(({ alert }) => alert.id === id);
  if (warning) return <StandingAlert warning={warning} />;

  return (
    <Screen title={t('Alert')} back="/alerts">
      {status === 'loading' ? <ListSkeleton /> : <MissingAlert id={id} />}
    </Screen>
  );
}

function StandingAlert({ warning: { alert, parts, ...bearing } }: { warning: Warning }): ReactNode {
  const watch = useAlerts();
  const noticeKey = useLive(watch.raised).find(
    ({ warning, loudness }) => warning.alert.id === alert.id && loudness === 'notice',
  )?.key;

  // A banner would only lead here.
  useEffect(() => void (noticeKey && watch.acknowledge(alert.id)), [watch, alert.id, noticeKey]);

  const event = t(EVENT_LABELS[alert.event]);
  const title = alert.isExercise ? t('EXERCISE: {title}', { title: event }) : event;
  return (
    <Screen title={title} back="/alerts" layout="fill">
      <AlertCard key={alert.id} {...{ alert, parts, bearing }} places={useLive(watch.places)} />
    </Screen>
  );
}

function MissingAlert({ id }: { id: string }): ReactNode {
  const device = useDevice();
  const { isOnline } = useLive(device.status);
  const otherDanger = otherDangerAmong(useLive(useAlerts().warnings).items);
  const [latest] = useFeed([LIVE_FEED, STAFF_FEED], ALERTS)
    .items.filter((alert) => alert.id === id)
    .sort((a, b) => b.version - a.version);

  const unknown = isOnline
    ? {
        icon: helpCircleOutline,
        title: t('There is no such alert now'),
        text: t('It may have ended or been cancelled, or it is not meant for you.'),
      }
    : {
        icon: cloudOfflineOutline,
        title: t('This alert is not on this device'),
        text: t('Connect to find out whether it still applies.'),
      };
  const over = latest &&
    isOver(latest, device.serverTime()) && {
      icon: checkmarkCircleOutline,
      title: latest.isCancelled ? t('This alert was cancelled') : t('This alert has ended'),
      text: otherDanger ? describeOtherDanger(otherDanger) : t('Its instructions no longer apply.'),
    };

  return (
    <EmptyState {...(over || unknown)}>
      <ButtonLink href="/alerts">{t('See all alerts')}</ButtonLink>
    </EmptyState>
  );
}
