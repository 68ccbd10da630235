import { Claims } from '../../files/claims.js';

/** The files that this command will read or write. */
export const claims = new Claims();

export const willRead = claims.willRead.bind(claims);
export const willWrite = claims.willWrite.bind(claims);
export const willWriteInto = claims.willWriteInto.bind(claims);
