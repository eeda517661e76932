export const CONSENT_REFUSALS = {};
