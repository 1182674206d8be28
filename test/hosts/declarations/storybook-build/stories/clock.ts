export const today = (): string => 'the real day';
