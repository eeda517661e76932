import { AUTHORITY, type Authority } from '../../../src/domain/alerts/authority';
import {
  INSTRUCTION_LIBRARY,
  type InstructionLibrary,
} from '../../../src/domain/alerts/instructions';
import { publication } from '../../../src/domain/feeds/feed-doc';
import { OPERATIONS_FEED, TOWN_FEED } from '../../../src/domain/feeds/feed-names';
import type { Publisher } from '../module';

export const authorityPublisher: Publisher<Authority> = {
  type: AUTHORITY,
  publish: ({ id, name, webUrl, logo, languages }) => [
    publication(TOWN_FEED, AUTHORITY, { id, name, webUrl, logo, languages }),
  ],
};

export const instructionsPublisher: Publisher<InstructionLibrary> = {
  type: INSTRUCTION_LIBRARY,
  publish: (library) => [publication(OPERATIONS_FEED, INSTRUCTION_LIBRARY, library)],
};
