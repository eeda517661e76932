import * as z from 'zod';
import { OPERATOR_ROLES } from '../accounts/roles';
import { actionKind } from '../actions/action-kind';
import { idSchema } from '../actions/schemas';
import { put, type Records, type Write } from '../records/records';
import { Refused } from '../refusals/refusal';
import { ALERT_LIMITS, AUDIENCES, PHASES, SIGNS } from './alert';
import { AUTHORITY } from './authority';
import { areDistinct, languageSchema, lineSchema, webUrlSchema } from './content';
import { defaultInstructions } from './default-instructions';
import { INSTRUCTION_LIBRARY, MAX_INSTRUCTIONS, type StandardInstruction } from './instructions';
import { checkLogo } from './logo';

export function instructionsOf(records: Records): StandardInstruction[] {
  return records.get(INSTRUCTION_LIBRARY, 'this')?.instructions ?? defaultInstructions();
}

export const saveInstruction = actionKind({
  name: 'instruction.save',
  roles: OPERATOR_ROLES,
  schema: z.object({
    id: idSchema,
    audiences: z.array(z.enum(AUDIENCES)).min(1).max(AUDIENCES.length),
    phases: z.array(z.enum(PHASES)).min(1).max(PHASES.length),
    sign: z.enum(SIGNS),
    texts: z
      .array(z.object({ language: languageSchema, instruction: lineSchema }))
      .min(1)
      .max(ALERT_LIMITS.languages)
      .refine(
        (texts) => areDistinct(texts.map(({ language }) => language)),
        'a language comes twice',
      ),
  }),
  rule(records, { payload }) {
    const known = instructionsOf(records);
    const isNew = !known.some(({ id }) => id === payload.id);
    if (isNew && known.length >= MAX_INSTRUCTIONS) {
      throw new Refused('too_many_instructions', { limit: MAX_INSTRUCTIONS });
    }
    return keep(
      isNew ? [...known, payload] : known.map((each) => (each.id === payload.id ? payload : each)),
    );
  },
});

export const removeInstruction = actionKind({
  name: 'instruction.remove',
  roles: OPERATOR_ROLES,
  schema: z.object({ id: idSchema }),
  rule: (records, { payload }) =>
    keep(instructionsOf(records).filter(({ id }) => id !== payload.id)),
});

/** The town's own instructions stay, and so do its translations of a default. */
export const restoreInstructions = actionKind({
  name: 'instructions.restore',
  roles: OPERATOR_ROLES,
  schema: z.object({}),
  rule(records) {
    const known = instructionsOf(records);
    const restored = defaultInstructions().map((standard) => {
      const texts = known.find(({ id }) => id === standard.id)?.texts ?? [];
      const translations = texts.filter(({ language }) => language !== standard.texts[0]?.language);
      return {
        ...standard,
        texts: [...standard.texts, ...translations].slice(0, ALERT_LIMITS.languages),
      };
    });
    const own = known.filter(({ id }) => !restored.some((standard) => standard.id === id));
    return keep([...restored, ...own]);
  },
});

export const saveAuthority = actionKind({
  name: 'authority.save',
  roles: ['admin'],
  schema: z.object({
    name: z.string().trim().min(1, 'it is empty').max(200),
    webUrl: webUrlSchema.nullable(),
    logo: z.string().nullable(),
    languages: z
      .array(languageSchema)
      .min(1)
      .max(ALERT_LIMITS.languages)
      .refine(areDistinct, 'a language comes twice'),
  }),
  rule(_records, { payload }) {
    if (payload.logo !== null) checkLogo(payload.logo);
    return { writes: [put(AUTHORITY, { id: 'this', ...payload })] };
  },
});

export const SETTINGS_KINDS = [
  saveInstruction,
  removeInstruction,
  restoreInstructions,
  saveAuthority,
];

function keep(instructions: StandardInstruction[]): { writes: Write[] } {
  return { writes: [put(INSTRUCTION_LIBRARY, { id: 'this', instructions })] };
}
