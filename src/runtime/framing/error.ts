import type { TransportErrorCode } from '../error.ts'
import { TransportError } from '../support.ts'

export const frameError = (
  code: TransportErrorCode,
  reason: string,
  place?: { offset: number },
): TransportError => new TransportError(`damaged frame: ${reason}`, { code, reason, path: [], ...place })
