/** The JSON container: a CAP text, with its area beside it. */
import * as z from 'zod';
import { derivedId } from '../../../src/domain/actions/derived-id';
import { parseOrRefuse } from '../../../src/domain/actions/schemas';
import { Refused } from '../../../src/domain/refusals/refusal';
import { CAP_LIMITS, type CapArea, type CapInfo, type CapMessage } from './cap-message';
import { parseRoot } from './elements';
import { readAlerts } from './read-alert';
import { oneLine } from './texts';

const degrees = z.union([z.number(), z.string().trim().min(1)], 'expected a number');
const ringSchema = z.array(z.object({ latitude: degrees, longitude: degrees }));

const containerSchema = z.object({
  id: z.union([z.string().trim(), z.number()]).nullish(),
  payload: z.object({ message: z.string() }),
  geozone: ringSchema.nullish(),
  exclusion_zones: z.array(ringSchema).nullish(),
});

/** Takes one container or a list. Containers of one message give that message, with all their areas. */
export function readContainers(text: string): CapMessage[] {
  const containers = [parseJson(text)].flat();
  if (containers.length > CAP_LIMITS.infos) {
    throw new Refused('cap_too_many', { limit: CAP_LIMITS.infos, things: 'containers' });
  }

  const messages = new Map<string, CapMessage>();
  for (const message of containers.map(readContainer)) {
    const key = JSON.stringify([message.sender, message.identifier]);
    const infos = [...(messages.get(key)?.infos ?? []), ...message.infos];
    const containerIds = [messages.get(key), message].flatMap((each) => each?.containerIds ?? []);
    messages.set(key, { ...message, infos, containerIds });
  }
  return [...messages.values()];
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Refused('cap_damaged', { format: 'JSON', detail: oneLine((error as Error).message) });
  }
}

function readContainer(json: unknown): CapMessage {
  const container = parseOrRefuse(containerSchema, json, 'The container');
  const text = container.payload.message.trim();
  const [message] = text.startsWith('<') ? readAlerts(parseRoot(text)) : [];
  if (!message) {
    throw new Refused('invalid', { field: 'payload.message', reason: 'expected a CAP message' });
  }

  const outline = polygonText(container.geozone ?? []);
  const exclusions = (container.exclusion_zones ?? []).map(polygonText).filter(Boolean);
  const id = String(container.id ?? '');
  return {
    ...message,
    // One without an id is known by its outline.
    containerIds: id || outline ? [derivedId(id || outline)] : [],
    identifier: message.identifier ?? (id || null),
    status: message.status ?? 'Actual',
    scope: message.scope ?? 'Public',
    infos: message.infos.map((info) => ({ ...info, areas: areasOf(info, outline, exclusions) })),
  };
}

/** Only a container without a geozone leaves the message its own area. */
function areasOf({ areas }: CapInfo, outline: string, exclusions: string[]): CapArea[] {
  if (!outline) {
    return areas.map((area) => ({ ...area, exclusions: [...area.exclusions, ...exclusions] }));
  }

  const description = areas.flatMap((area) => area.description ?? []).join('; ') || null;
  return [
    { description, polygons: [outline], circles: [], exclusions, emptyShapeCount: 0, geocodes: [] },
  ];
}

function polygonText(ring: z.infer<typeof ringSchema>): string {
  return ring.map(({ latitude, longitude }) => `${latitude},${longitude}`).join(' ');
}
