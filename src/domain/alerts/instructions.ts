import { recordType } from '../records/records';
import type { Audience, Phase, Sign } from './alert';

/** A ready-made leading instruction. A blank for the sender to fill in is written `[gate]`. */
export interface StandardInstruction {
  id: string;
  audiences: Audience[];
  phases: Phase[];
  sign: Sign;
  texts: { language: string; instruction: string }[];
}

/** In the operations feed, once the town has changed anything in it. */
export interface InstructionLibrary {
  id: 'this';
  instructions: StandardInstruction[];
}

export const INSTRUCTION_LIBRARY = recordType<InstructionLibrary>('instruction-library');

export const MAX_INSTRUCTIONS = 200;
