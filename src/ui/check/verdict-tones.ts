export const VERDICT_TONES = { complete: 'good', incomplete: 'error', unknown: 'warning' } as const;
