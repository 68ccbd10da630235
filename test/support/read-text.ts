import { readUtf8 } from '../../src/files/bytes.js';

/** A file unpacked and decoded, under the size limit of a formula. */
export const readText = async (path: string) => (await readUtf8(path, 500e6)).toString();
