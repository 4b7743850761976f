export const MEDIA_TYPES = { json: 'application/json', postcard: 'application/x-postcard' } as const

export type Format = keyof typeof MEDIA_TYPES
