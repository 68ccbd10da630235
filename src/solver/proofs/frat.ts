// FRAT in text, which CryptoMiniSat writes, read as DRAT. A line is a letter, the clause's number, its literals and a 0.
// Only `a` for a lemma and `d` for a deletion matter here; the hints after an `l`, and all other lines, are passed over.
import { CLAUSE_NUMBER, LITERAL, TextReader } from './proof-reader.js';
import { ADD, DELETE, ProofLists, type Proof } from './proof.js';

export function parseFrat(bytes: Uint8Array, name: string): Proof {
  const reader = new TextReader(bytes, name);
  const steps = new ProofLists();
  while (reader.hasMore()) {
    const action = reader.takes('a') ? ADD : reader.takes('d') ? DELETE : undefined;
    if (action !== undefined) {
      steps.push(action);
      reader.number(CLAUSE_NUMBER);
      reader.finishList(LITERAL, steps);
    }
    reader.skipLine();
  }
  return steps.build();
}
