import type { ActionKind } from '../actions/action-kind';
import { disputeCase, voteOnCase } from './feedback-actions';
import { mergeCases, transferCase, unmergeCase } from './office-actions';
import { addEvidence, createReport } from './report-actions';
import { assignCase, changeStatus, clearFlag, commentOnCase } from './work-actions';

export const CASE_KINDS: readonly ActionKind[] = [
  createReport,
  addEvidence,
  voteOnCase,
  disputeCase,
  changeStatus,
  assignCase,
  commentOnCase,
  clearFlag,
  mergeCases,
  unmergeCase,
  transferCase,
];
