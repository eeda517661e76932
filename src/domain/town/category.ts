import type { Workflow } from '../cases/workflow';
import { recordType } from '../records/records';

export type EvidencePolicy = 'standard' | 'strict';

export const QUESTION_KINDS = ['text', 'number', 'yes-no', 'choice', 'choices'] as const;

export interface Question {
  id: string;
  text: string;
  kind: (typeof QUESTION_KINDS)[number];
  /** For `choice` and `choices`. The values of `yes-no` are `yes` and `no`. */
  choices: string[];
  isRequired: boolean;
  /** It is asked only after this reply to an earlier question. */
  onlyIf?: { questionId: string; value: string };
}

export interface Reply extends Pick<Question, 'id' | 'text' | 'kind'> {
  values: string[];
}

/** A kind of case, as data. */
export interface Category {
  id: string;
  name: string;
  /** One line that helps a resident to choose. */
  hint: string;
  icon: string;
  module: string;
  evidence: EvidencePolicy;
  /** A report joins a case of this category that lies within this distance. */
  duplicateRadiusMeters: number;
  /** A private case is seen only by its reporters and the organisation that handles it. */
  visibility: 'public' | 'private';
  order: number;
  /** The heading that it stands under. */
  group?: string;
  questions?: Question[];
  /** `ask` offers the public cases nearby, and the reporter says. Without it, a report joins silently. */
  duplicateRule?: 'silent' | 'ask';
  /** A layer of places, such as street lights, from which the reporter picks. */
  assetLayerId?: string;
  /** Only staff report it. Its cases are private. */
  isStaffOnly?: boolean;
  /** A guest can report it without signing in. */
  allowsAnonymous?: boolean;
  /** It is no longer offered. Its cases stay, and reports made before still arrive. */
  isRetired?: boolean;
  /** Shown in place of the form, such as "Gas leak: call …". */
  message?: string;
  /** How soon its cases should be finished. */
  targetHours?: number;
  /** Each new case calls its duty staff until one of them acknowledges it. */
  isUrgent?: boolean;
  /** The steps that differ from the usual ones. */
  workflow?: Workflow;
  /** From 1. It rises when the form changes, and a report names the one that it was made under. */
  version?: number;
}

export const CATEGORIES = recordType<Category>('category');

export const MAX_DUPLICATE_RADIUS_METERS = 250;

/** Whether a resident can report it now. */
export function takesReports({ isStaffOnly, isRetired, message }: Category): boolean {
  return !isStaffOnly && !isRetired && !message;
}

export function inOrder(categories: readonly Category[]): Category[] {
  return [...categories].sort((a, b) => a.order - b.order);
}

/** Those without a group first, then each group where its first category stands. */
export function inGroups(categories: readonly Category[]): [group: string, Category[]][] {
  const groups = new Map<string, Category[]>([['', []]]);
  for (const each of categories) {
    groups.set(each.group ?? '', [...(groups.get(each.group ?? '') ?? []), each]);
  }
  return [...groups].filter(([, members]) => members.length > 0);
}
