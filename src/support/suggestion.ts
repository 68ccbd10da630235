import { closest, distance } from 'fastest-levenshtein';

/** The end of a message about an unknown word: "; did you mean …?", or nothing if no choice is near. */
export function suggestion(word: string, choices: readonly string[]): string {
  const lower = word.toLowerCase();
  const lowered = choices.map((choice) => choice.toLowerCase());
  const nearest = lowered.find((choice) => lower.length > 3 && choice.startsWith(lower)) ?? closest(lower, lowered);
  const isNear = nearest.startsWith(lower) || distance(lower, nearest) <= 2;
  return isNear ? `; did you mean ${choices[lowered.indexOf(nearest)]}?` : '';
}
