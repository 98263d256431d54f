export const liveCountApi = {}
